#ifdef BLADESMITH_JNI
#include <jni.h>

static const bs_loop *const bs_loops[] = {$LOOPS};

// What the runtime's Checksum gives for edges and triangles.
#define BS_SCRAMBLED(i) ((uint32_t) indices[i] * 0x9E3779B9u ^ (uint32_t) indices[i] * 0x9E3779B9u >> 15)
BS_INLINE int32_t bs_checksum_body(const int32_t *indices, ptrdiff_t cells, int corners) {
    uint32_t sum = 0;
    for (ptrdiff_t i = 0; i < (corners == 2 ? cells : 0); i++) {
        uint32_t a = BS_SCRAMBLED(2 * i), b = BS_SCRAMBLED(2 * i + 1);
        sum += (a - b) * (a + b);
    }
    for (ptrdiff_t i = 0; i < (corners == 3 ? cells : 0); i++) {
        uint32_t a = BS_SCRAMBLED(3 * i), b = BS_SCRAMBLED(3 * i + 1), c = BS_SCRAMBLED(3 * i + 2);
        sum += (a - b) * (a - c) * (b - c);
    }
    return (int32_t) sum;
}
BS_VERSIONS(int32_t, bs_checksum, (const int32_t *indices, ptrdiff_t cells, int corners), (indices, cells, corners))

// Returns the cell at which it stopped. Java does the rest, and names a bad index or a short array. The arrays are held
// for one range, which the caller keeps short. An array after the loop's own gets the number of cells done, and their checksum.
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
    int checks = (loop->corners == 2 || loop->corners == 3) && (*env)->GetArrayLength(env, more) > loop->arrays;
    jdouble check[] = {0, 0};
    while (held < count && (data[held] = (*env)->GetPrimitiveArrayCritical(env, arrays[held], NULL))) held++;
    if (held == count) {
        for (int p = 0; p < loop->arrays; p++) {
            own[p] = (double *) data[4 + p] + (loop->ports[p].kind == BS_CELL ? (size_t) from * loop->ports[p].size : 0);
        }
        const int32_t *cells = (const int32_t *) data[2] + (size_t) from * loop->corners;
        jint done = (jint) bs_groups(loop, data[0], data[1], vertices, cells, to - from, data[3], own);
        check[0] = done;
        check[1] = checks ? bs_checksum(cells, done, loop->corners) : 0;
        from += done;
    }
    while (held-- > 0) {
        int written = held == 3 || held >= 4 + loop->inputs;
        (*env)->ReleasePrimitiveArrayCritical(env, arrays[held], data[held], written ? 0 : JNI_ABORT);
    }
    if (checks) (*env)->SetDoubleArrayRegion(env, (*env)->GetObjectArrayElement(env, more, loop->arrays), 0, 2, check);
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
