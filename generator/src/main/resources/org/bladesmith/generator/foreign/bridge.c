#ifdef BLADESMITH_JNI
#include <jni.h>

static const bs_loop *const bs_loops[] = {$LOOPS};

// Returns the cell at which it stopped. Java does the rest, and names a bad index or a short array. The arrays are held
// for one range, which the caller keeps short.
static jint JNICALL bs_run(JNIEnv *env, jclass owner, jint number, jdoubleArray shared, jdoubleArray coordinates,
        jintArray indices, jint from, jint to, jdoubleArray totals, jdoubleArray gradient) {
    const bs_loop *loop = bs_loops[number];
    jarray arrays[] = {shared, coordinates, indices, totals, gradient};
    void *data[] = {NULL, NULL, NULL, NULL, NULL};
    int count = gradient ? 5 : 4, held = 0;
    (void) owner;
    if (!shared || !coordinates || !indices || !totals || from < 0 || to < from) return from;
    jint length = (*env)->GetArrayLength(env, coordinates);
    jlong least[] = {loop->shared, length, (jlong) to * loop->corners, loop->totals, length};
    for (int i = 0; i < count; i++) {
        if ((*env)->GetArrayLength(env, arrays[i]) < least[i]) return from;
    }
    while (held < count && (data[held] = (*env)->GetPrimitiveArrayCritical(env, arrays[held], NULL))) held++;
    if (held == count) {
        from += (jint) bs_groups(loop, data[0], data[1], length / loop->dimension,
                (const int32_t *) data[2] + (size_t) from * loop->corners, to - from, data[3], data[4]);
    }
    while (held-- > 0) (*env)->ReleasePrimitiveArrayCritical(env, arrays[held], data[held], held < 3 ? JNI_ABORT : 0);
    return from;
}

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM *vm, void *reserved) {
    JNIEnv *env;
    JNINativeMethod method = {(char *) "run", (char *) "(I[D[D[III[D[D)I", (void *) bs_run};
    (void) reserved;
    if ((*vm)->GetEnv(vm, (void **) &env, JNI_VERSION_1_8) != JNI_OK) return JNI_ERR;
    jclass owner = (*env)->FindClass(env, "$CLASS");
    return owner && (*env)->RegisterNatives(env, owner, &method, 1) == JNI_OK ? JNI_VERSION_1_8 : JNI_ERR;
}
#endif
