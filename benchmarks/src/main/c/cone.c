/* The cone formula in C: the native opponent. NativeCone compiles it with -O3 -march=native. */
#include <jni.h>

static void sum_cones(const double *restrict coordinates, const jint *restrict indices, long length, double *restrict out)
{
    double size = 0, x = 0, y = 0, z = 0, xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0;
    for (long i = 0; i < length; i += 3) {
        const double *a = coordinates + 3L * indices[i];
        const double *b = coordinates + 3L * indices[i + 1];
        const double *c = coordinates + 3L * indices[i + 2];
        double det = a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2])
                   + a[2] * (b[0] * c[1] - b[1] * c[0]);
        double sx = a[0] + b[0] + c[0], sy = a[1] + b[1] + c[1], sz = a[2] + b[2] + c[2];
        size += det;
        x += det * sx;
        y += det * sy;
        z += det * sz;
        xx += det * (sx * sx + a[0] * a[0] + b[0] * b[0] + c[0] * c[0]);
        xy += det * (sx * sy + a[0] * a[1] + b[0] * b[1] + c[0] * c[1]);
        xz += det * (sx * sz + a[0] * a[2] + b[0] * b[2] + c[0] * c[2]);
        yy += det * (sy * sy + a[1] * a[1] + b[1] * b[1] + c[1] * c[1]);
        yz += det * (sy * sz + a[1] * a[2] + b[1] * b[2] + c[1] * c[2]);
        zz += det * (sz * sz + a[2] * a[2] + b[2] * b[2] + c[2] * c[2]);
    }
    const double sums[] = {size, x, y, z, xx, xy, xz, yy, yz, zz};
    for (int i = 0; i < 10; i++) {
        out[i] = sums[i];
    }
}

JNIEXPORT void JNICALL Java_org_bladesmith_benchmarks_opponents_NativeCone_sum(
    JNIEnv *env, jclass type, jdoubleArray coordinates, jintArray indices, jdoubleArray out)
{
    (void) type;
    double sums[10];
    long length = (*env)->GetArrayLength(env, indices);
    double *c = (*env)->GetPrimitiveArrayCritical(env, coordinates, NULL);
    jint *i = (*env)->GetPrimitiveArrayCritical(env, indices, NULL);
    sum_cones(c, i, length, sums);
    (*env)->ReleasePrimitiveArrayCritical(env, indices, i, JNI_ABORT);
    (*env)->ReleasePrimitiveArrayCritical(env, coordinates, c, JNI_ABORT);
    (*env)->SetDoubleArrayRegion(env, out, 0, 10, sums);
}
