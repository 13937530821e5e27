/* Times the generated C for motors against dual quaternions by hand. benchmarks/motors builds and runs it. */
#define _POSIX_C_SOURCE 199309L
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "pga3.h"

enum { ITEMS = 128, PASSES = 200, ROUNDS = 301 };

typedef struct { double x, y, z; } Vec;
typedef struct { double w; Vec v; } Quaternion;
typedef struct { Quaternion real, dual; } DualQuaternion;

static inline Vec cross(Vec a, Vec b) {
    return (Vec) {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline Quaternion times(Quaternion a, Quaternion b) {
    return (Quaternion) {
        a.w * b.w - a.v.x * b.v.x - a.v.y * b.v.y - a.v.z * b.v.z,
        {a.w * b.v.x + a.v.x * b.w + a.v.y * b.v.z - a.v.z * b.v.y,
         a.w * b.v.y + a.v.y * b.w + a.v.z * b.v.x - a.v.x * b.v.z,
         a.w * b.v.z + a.v.z * b.w + a.v.x * b.v.y - a.v.y * b.v.x}};
}

/* 48 multiplications and 40 additions. */
static inline DualQuaternion product(DualQuaternion a, DualQuaternion b) {
    Quaternion p = times(a.real, b.dual), q = times(a.dual, b.real);
    return (DualQuaternion) {times(a.real, b.real), {p.w + q.w, {p.v.x + q.v.x, p.v.y + q.v.y, p.v.z + q.v.z}}};
}

/* p + 2 (w h + v x h - dual.w v), with h = v x p + dual.v: 18 multiplications, and three doublings. */
static inline Vec moved(DualQuaternion m, Vec p) {
    Vec v = m.real.v, c = cross(v, p);
    Vec h = {c.x + m.dual.v.x, c.y + m.dual.v.y, c.z + m.dual.v.z}, k = cross(v, h);
    return (Vec) {
        p.x + 2 * (m.real.w * h.x + k.x - m.dual.w * v.x),
        p.y + 2 * (m.real.w * h.y + k.y - m.dual.w * v.y),
        p.z + 2 * (m.real.w * h.z + k.z - m.dual.w * v.z)};
}

#define ALIGNED __attribute__((aligned(64)))
static pga3_Motor motors[2][ITEMS] ALIGNED, motorResults[ITEMS] ALIGNED;
static pga3_Point points[ITEMS] ALIGNED, pointResults[ITEMS] ALIGNED;
static DualQuaternion duals[2][ITEMS] ALIGNED, dualResults[ITEMS] ALIGNED;
static Vec vecs[ITEMS] ALIGNED, vecResults[ITEMS] ALIGNED;

/* Defines a loop that the compiler may vectorise, and one that it must do an item at a time. */
#define LOOPS(name, statement) \
    __attribute__((noinline, aligned(64))) static void name##Array(void) { \
        for (int i = 0; i < ITEMS; i++) { statement; } \
    } \
    __attribute__((noinline, aligned(64))) static void name##Single(void) { \
        for (int i = 0; i < ITEMS; i++) { statement; __asm__ volatile("" ::: "memory"); } \
    }

LOOPS(generatedProduct, motorResults[i] = pga3_Motor_mul_Motor(motors[0][i], motors[1][i]))
LOOPS(handProduct, dualResults[i] = product(duals[0][i], duals[1][i]))
LOOPS(generatedPoint, pointResults[i] = pga3_Motor_apply_Point(motors[0][i], points[i]))
LOOPS(handPoint, vecResults[i] = moved(duals[0][i], vecs[i]))

static double uniform(void) {
    return 2.0 * rand() / RAND_MAX - 1;
}

static DualQuaternion asDual(pga3_Motor m) {
    return (DualQuaternion) {{m.scalar, {-m.e23, -m.e31, -m.e12}}, {-m.e0123, {-m.e01, -m.e02, -m.e03}}};
}

static double nanoseconds(void (*loop)(void)) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (int pass = 0; pass < PASSES; pass++) {
        loop();
        __asm__ volatile("" ::: "memory");
    }
    clock_gettime(CLOCK_MONOTONIC, &end);
    return ((end.tv_sec - start.tv_sec) * 1e9 + (end.tv_nsec - start.tv_nsec)) / (PASSES * ITEMS);
}

static int ascending(const void *a, const void *b) {
    return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void requireEqual(const void *a, const void *b, size_t bytes) {
    double x[8], y[8];
    memcpy(x, a, bytes);
    memcpy(y, b, bytes);
    for (size_t i = 0; i < bytes / sizeof *x; i++) {
        if (!(fabs(x[i] - y[i]) < 1e-13)) {
            fprintf(stderr, "the two sides give %g and %g\n", x[i], y[i]);
            exit(1);
        }
    }
}

/* The two take turns, so that a busy moment falls on both. */
static void compare(const char *name, void (*generated)(void), void (*byHand)(void)) {
    double ours[ROUNDS], theirs[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        ours[round] = nanoseconds(generated);
        theirs[round] = nanoseconds(byHand);
    }
    qsort(ours, ROUNDS, sizeof *ours, ascending);
    qsort(theirs, ROUNDS, sizeof *theirs, ascending);
    printf("  %-30s %5.2f ns, by hand %5.2f ns, ratio %.2f\n", name, ours[ROUNDS / 2], theirs[ROUNDS / 2],
           theirs[ROUNDS / 2] / ours[ROUNDS / 2]);
}

int main(void) {
    for (int i = 0; i < ITEMS; i++) {
        for (int side = 0; side < 2; side++) {
            motors[side][i] = pga3_Line_exp((pga3_Line) {uniform(), uniform(), uniform(), uniform(), uniform(), uniform()});
            duals[side][i] = asDual(motors[side][i]);
        }
        points[i] = (pga3_Point) {uniform(), uniform(), uniform()};
        vecs[i] = (Vec) {points[i].x, points[i].y, points[i].z};
    }
    compare("motor x motor, one at a time", generatedProductSingle, handProductSingle);
    compare("motor x motor, an array", generatedProductArray, handProductArray);
    compare("motor on point, one at a time", generatedPointSingle, handPointSingle);
    compare("motor on point, an array", generatedPointArray, handPointArray);
    for (int i = 0; i < ITEMS; i++) {
        DualQuaternion ours = asDual(motorResults[i]);
        requireEqual(&ours, &dualResults[i], sizeof ours);
        requireEqual(&pointResults[i], &vecResults[i], sizeof(Vec));
    }
    return 0;
}
