#ifdef BLADESMITH_JNI
#include <jni.h>

static const bs_loop *const bs_loops[] = {$LOOPS};

// Returns the cell at which it stopped. Java does the rest, and names a bad index or a short array. The arrays are held
// for one range, which the caller keeps short.
static jint JNICALL bs_run(JNIEnv *env, jclass owner, jint number, jdoubleArray shared, jdoubleArray coordinates,
        jintArray indices, jint from, jint to, jdoubleArray totals, jobjectArray more) {
    const bs_loop *loop = bs_loops[number];
    jarray arrays[4 + BS_MOST_ARRAYS] = {shared, coordinates, indices, totals};
    void *data[4 + BS_MOST_ARRAYS];
    double *own[BS_MOST_ARRAYS];
    int count = 4 + loop->arrays, held = 0;
    (void) owner;
    if (!coordinates || !more || from < 0 || to < from) return from;
    if (loop->arrays && ((*env)->GetArrayLength(env, more) < loop->arrays || (*env)->EnsureLocalCapacity(env, count))) return from;
    jint vertices = (*env)->GetArrayLength(env, coordinates) / loop->dimension;
    jlong least[4 + BS_MOST_ARRAYS] = {loop->shared, 0, (jlong) to * loop->corners, loop->totals};
    for (int p = 0; p < loop->arrays; p++) {
        int kind = loop->ports[p].kind;
        arrays[4 + p] = (*env)->GetObjectArrayElement(env, more, p);
        least[4 + p] = (jlong) loop->ports[p].size * (kind == BS_CORNER ? vertices : kind == BS_CELL ? to : to - from);
    }
    for (int i = 0; i < count; i++) {
        if (!arrays[i] || (*env)->GetArrayLength(env, arrays[i]) < least[i]) return from;
    }
    while (held < count && (data[held] = (*env)->GetPrimitiveArrayCritical(env, arrays[held], NULL))) held++;
    if (held == count) {
        for (int p = 0; p < loop->arrays; p++) {
            own[p] = (double *) data[4 + p] + (loop->ports[p].kind == BS_CELL ? (size_t) from * loop->ports[p].size : 0);
        }
        from += (jint) bs_groups(loop, data[0], data[1], vertices, (const int32_t *) data[2] + (size_t) from * loop->corners,
                to - from, data[3], own);
    }
    while (held-- > 0) {
        int written = held == 3 || held >= 4 + loop->inputs;
        (*env)->ReleasePrimitiveArrayCritical(env, arrays[held], data[held], written ? 0 : JNI_ABORT);
    }
    return from;
}

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM *vm, void *reserved) {
    JNIEnv *env;
    JNINativeMethod method = {(char *) "run", (char *) "(I[D[D[III[D[[D)I", (void *) bs_run};
    (void) reserved;
    if ((*vm)->GetEnv(vm, (void **) &env, JNI_VERSION_1_8) != JNI_OK) return JNI_ERR;
    jclass owner = (*env)->FindClass(env, "$CLASS");
    return owner && (*env)->RegisterNatives(env, owner, &method, 1) == JNI_OK ? JNI_VERSION_1_8 : JNI_ERR;
}
#endif
