#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

// Four cells at a time, in the vector types of gcc and clang. Macros stand for functions, since passing such a vector
// depends on the instruction set.
typedef double bs_lanes __attribute__((vector_size(32)));
typedef int64_t bs_mask __attribute__((vector_size(32)));
typedef uint64_t bs_bits __attribute__((vector_size(32)));
typedef double bs_pair __attribute__((vector_size(16), aligned(8)));

#define BS_ALL(x) __extension__({ double bs_x = (x); bs_lanes bs_r = {bs_x, bs_x, bs_x, bs_x}; bs_r; })
#define BS_EACH(f, x) __extension__({ bs_lanes bs_x = (x), bs_r = {f(bs_x[0]), f(bs_x[1]), f(bs_x[2]), f(bs_x[3])}; bs_r; })
#define BS_IF(test, yes, no) __extension__({ bs_mask bs_m = (bs_mask) (test); \
    (bs_lanes) ((bs_m & (bs_mask) (yes)) | (~bs_m & (bs_mask) (no))); })
// A compiler that fuses takes each product with its zero, and so rounds both alike.
#define BS_minor(p, q) (((p) + 0.0) - ((q) + 0.0))
#define BS_fabs(x) ((bs_lanes) (~(bs_mask) BS_ALL(-0.0) & (bs_mask) (x)))
#define BS_max(a, b) __extension__({ bs_lanes bs_a = (a), bs_b = (b); BS_IF((bs_a > bs_b) | (bs_a != bs_a), bs_a, bs_b); })
#define BS_min(a, b) __extension__({ bs_lanes bs_a = (a), bs_b = (b); BS_IF((bs_a < bs_b) | (bs_a != bs_a), bs_a, bs_b); })
#define BS_atan2(a, b) __extension__({ bs_lanes bs_a = (a), bs_b = (b), bs_r = {atan2(bs_a[0], bs_b[0]), \
    atan2(bs_a[1], bs_b[1]), atan2(bs_a[2], bs_b[2]), atan2(bs_a[3], bs_b[3])}; bs_r; })
// With x = 2^k m, m within a root of 2 of 1, and s = (m - 1) / (m + 1): log x = k log 2 + 2 (s + s^3 / 3 + ...), within 2 ulps.
#define BS_log(x) __extension__({ bs_lanes bs_v = (x); bs_mask bs_tiny = (bs_mask) (bs_v < 1e-300); \
    bs_bits bs_b = (bs_bits) BS_IF(bs_tiny, bs_v * 18446744073709551616.0, bs_v) + (0x3ff0000000000000u - 0x3fe6a09e667f3bcdu); \
    bs_lanes bs_k = (bs_lanes) (bs_b >> 52 | 0x4330000000000000u) - BS_IF(bs_tiny, BS_ALL(4503599627371583.0), BS_ALL(4503599627371519.0)); \
    bs_lanes bs_f = (bs_lanes) ((bs_b & 0xfffffffffffffu) + 0x3fe6a09e667f3bcdu) - 1.0; \
    bs_lanes bs_s = bs_f / (bs_f + 2.0), bs_z = bs_s * bs_s, bs_w = bs_z * bs_z; \
    bs_lanes bs_t = bs_z * (2.0 / 3 + bs_w * (2.0 / 7 + bs_w * (2.0 / 11 + bs_w * (2.0 / 15 + bs_w * (2.0 / 19))))) \
        + bs_w * (2.0 / 5 + bs_w * (2.0 / 9 + bs_w * (2.0 / 13 + bs_w * (2.0 / 17)))); \
    bs_lanes bs_edge = BS_IF(bs_v > 0.0, bs_v, BS_ALL((double) NAN)); \
    bs_edge = BS_IF(bs_v == 0.0, BS_ALL(-HUGE_VAL), bs_edge); \
    BS_IF((bs_v > 0.0) & (bs_v < HUGE_VAL), bs_k * 0.6931471805599453 + (bs_f - bs_s * (bs_f - bs_t)), bs_edge); })

#if defined(__clang__) || __GNUC__ >= 12
#define BS_PICK __builtin_shufflevector
#define BS_JOIN(a, b) __builtin_shufflevector(a, b, 0, 1, 2, 3)
#else
#define BS_PICK(a, b, ...) __extension__({ bs_mask bs_m = {__VA_ARGS__}; __builtin_shuffle(a, b, bs_m); })
#define BS_JOIN(a, b) __extension__({ bs_lanes bs_r = {(a)[0], (a)[1], (b)[0], (b)[1]}; bs_r; })
#endif

// Where the numbers of one of the four cells are: those of the vertex at a corner, or its own.
#define BS_AT(array, step, corner, cell) (array + (size_t) (step) * at[(cell) * corners + (corner)])
#define BS_IN(array, step, corner, cell) (array + (step) * (cell))

// Each half of a vector loads two numbers of one vertex, and two unpacks sort them.
#define BS_READ_TWO(x, y, place, ...) do { \
    bs_pair bs_0 = *(const bs_pair *) place(__VA_ARGS__, 0), bs_1 = *(const bs_pair *) place(__VA_ARGS__, 1); \
    bs_pair bs_2 = *(const bs_pair *) place(__VA_ARGS__, 2), bs_3 = *(const bs_pair *) place(__VA_ARGS__, 3); \
    bs_lanes bs_even = BS_JOIN(bs_0, bs_2), bs_odd = BS_JOIN(bs_1, bs_3); \
    x = BS_PICK(bs_even, bs_odd, 0, 4, 2, 6); y = BS_PICK(bs_even, bs_odd, 1, 5, 3, 7); } while (0)
#define BS_READ_ONE(x, place, ...) do { \
    bs_lanes bs_all = {*place(__VA_ARGS__, 0), *place(__VA_ARGS__, 1), *place(__VA_ARGS__, 2), *place(__VA_ARGS__, 3)}; \
    x = bs_all; } while (0)
#define BS_WRITE_TWO(cell, x, y, assign, place, ...) do { \
    bs_lanes bs_both = BS_PICK(x, y, (cell) % 2, 4 + (cell) % 2, 2 + (cell) % 2, 6 + (cell) % 2); \
    bs_pair bs_half = {bs_both[(cell) / 2 * 2], bs_both[(cell) / 2 * 2 + 1]}; \
    *(bs_pair *) place(__VA_ARGS__, cell) assign bs_half; } while (0)
#define BS_WRITE_ONE(cell, x, assign, place, ...) (*place(__VA_ARGS__, cell) assign x[cell])
#define BS_FOR(cell, write, ...) write(cell, __VA_ARGS__)
#define BS_FOR_ALL(write, ...) write(0, __VA_ARGS__); write(1, __VA_ARGS__); write(2, __VA_ARGS__); write(3, __VA_ARGS__)

// Fetches one vertex of each cell twelve groups ahead into the cache.
#define BS_FETCH(array, step) do { \
    const uint32_t *bs_ahead = groups > 12 ? at + 48 * corners : at; \
    for (int bs_cell = 0; bs_cell < 4; bs_cell++) { \
        __builtin_prefetch(array + (size_t) (step) * bs_ahead[bs_cell * corners + bs_cell % corners]); \
    } } while (0)

// A function is compiled once for each instruction set, and the processor's is picked at run time.
#define BS_INLINE static inline __attribute__((always_inline))
#if defined(__x86_64__) && !defined(BLADESMITH_BASELINE)
#define BS_VERSIONS(type, name, parameters, arguments) \
    __attribute__((target("avx2,fma,avx512f,avx512vl,avx512dq"))) static type name##_avx512 parameters { return name##_body arguments; } \
    __attribute__((target("avx2,fma"))) static type name##_avx2 parameters { return name##_body arguments; } \
    static type name##_baseline parameters { return name##_body arguments; } \
    static type name parameters { \
        if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return name##_baseline arguments; \
        if (!__builtin_cpu_supports("avx512vl") || !__builtin_cpu_supports("avx512dq")) return name##_avx2 arguments; \
        return name##_avx512 arguments; \
    }
#else
#define BS_VERSIONS(type, name, parameters, arguments) static type name parameters { return name##_body arguments; }
#endif

// A loop takes groups of four cells by the places of their vertices, and writes the four lanes of each total.
#define BS_PARAMETERS (const double *shared, const double *coordinates, const uint32_t *__restrict at, int groups, \
    uintptr_t next, double *lanes, double *const *arrays)
#define BS_LOOP(name) BS_VERSIONS(void, name, BS_PARAMETERS, (shared, coordinates, at, groups, next, lanes, arrays))

enum { BS_PLACES = 2048, BS_MOST_TOTALS = 280, BS_MOST_NUMBERS = 1024, BS_MOST_ARRAYS = 32 };

// An array has its numbers for each vertex, for each cell, or for each cell of the range.
enum { BS_CORNER, BS_CELL, BS_ITEM };

// A vertex's place is its number times the unit. The arrays that are read come first.
typedef struct {
    void (*run) BS_PARAMETERS;
    int dimension, unit, corners, shared, totals, inputs, arrays;
    struct { int kind, size; } ports[BS_MOST_ARRAYS];
} bs_loop;

// The places are a checked copy, so not even a thread that changes the indices can lead a loop out of its arrays.
BS_INLINE int bs_locate_body(const int32_t *__restrict indices, int count, uint32_t vertices, uint32_t dimension, uint32_t *__restrict at) {
    uint32_t highest = 0;
    for (int i = 0; i < count; i++) {
        uint32_t vertex = (uint32_t) indices[i];
        highest = vertex > highest ? vertex : highest;
        at[i] = vertex * dimension;
    }
    return highest < vertices;
}
BS_VERSIONS(int, bs_locate, (const int32_t *indices, int count, uint32_t vertices, uint32_t dimension, uint32_t *at),
        (indices, count, vertices, dimension, at))

// Adds whole groups of cells to the totals, by Kahan's method. Returns how many it did before a block with a bad index.
static inline int64_t bs_groups(const bs_loop *loop, const double *shared, const double *coordinates, int32_t vertices,
        const int32_t *indices, int64_t cells, double *totals, double *const *arrays) {
    uint32_t at[BS_PLACES];
    double lanes[4 * BS_MOST_TOTALS], lost[BS_MOST_TOTALS], *own[BS_MOST_ARRAYS];
    int most = BS_PLACES / (4 * loop->corners);
    int64_t done = 0;
    memset(lanes, 0, 4 * loop->totals * sizeof(double));
    memset(lost, 0, loop->totals * sizeof(double));
    while (cells - done >= 4) {
        int groups = (cells - done) / 4 < most ? (int) ((cells - done) / 4) : most;
        if (!bs_locate(indices + done * loop->corners, 4 * groups * loop->corners, vertices, loop->unit, at)) break;
        for (int p = 0; p < loop->arrays; p++) own[p] = arrays[p] + (loop->ports[p].kind == BS_CORNER ? 0 : done * loop->ports[p].size);
        loop->run(shared, coordinates, at, groups, (uintptr_t) (indices + (done + 4 * groups) * loop->corners), lanes, own);
        for (int i = 0; i < loop->totals; i++) {
            double gain = ((lanes[4 * i] + lanes[4 * i + 1]) + (lanes[4 * i + 2] + lanes[4 * i + 3])) + lost[i];
            double total = totals[i] + gain;
            lost[i] = isfinite(total) ? gain - (total - totals[i]) : 0;
            totals[i] = total;
        }
        done += 4 * groups;
    }
    return done;
}

// Copies an array's numbers for a cell to each lane of a group. At corners, the other three lanes share one copy.
static inline double *bs_copy(const double *array, int kind, int size, const uint32_t *vertex, int corners, int64_t cell, double *copy) {
    int count = kind == BS_CORNER ? 2 * corners : 4;
    for (int i = 0; i < count * size; i++) {
        *copy++ = array ? array[(kind == BS_CORNER ? vertex[i / size % corners] : cell) * size + i % size] : 0;
    }
    return copy;
}

// Overwrites the totals and the outputs. Each cell that is left over is copied, and takes the first lane of a group.
static inline int64_t bs_sum(const bs_loop *loop, const double *shared, const double *coordinates, int32_t vertices,
        const int32_t *indices, int64_t cells, double *totals, double *const *arrays) {
    int corners = loop->corners;
    if (vertices < 0 || (uint64_t) vertices * loop->dimension > UINT32_MAX || cells < 0) return -1;
    memset(totals, 0, loop->totals * sizeof(double));
    for (int p = loop->inputs; p < loop->arrays; p++) {
        memset(arrays[p], 0, (size_t) (loop->ports[p].kind == BS_CORNER ? vertices : cells) * loop->ports[p].size * sizeof(double));
    }
    for (int64_t cell = bs_groups(loop, shared, coordinates, vertices, indices, cells, totals, arrays); cell < cells; cell++) {
        uint32_t at[BS_PLACES], *vertex = at + 4 * corners;
        double copy[4 * (BS_MOST_NUMBERS + BS_MOST_TOTALS)], lanes[4 * BS_MOST_TOTALS] = {0}, *own[BS_MOST_ARRAYS + 1];
        if (!bs_locate(indices + cell * corners, corners, vertices, 1, vertex)) return cell + 1;
        own[0] = bs_copy(coordinates, BS_CORNER, loop->dimension, vertex, corners, cell, copy);
        for (int p = 0; p < loop->arrays; p++) {
            own[p + 1] = bs_copy(p < loop->inputs ? arrays[p] : NULL, loop->ports[p].kind, loop->ports[p].size, vertex, corners, cell, own[p]);
        }
        for (int i = 0; i < 4 * corners; i++) at[i] = (i < corners ? i : corners + i % corners) * loop->unit;
        loop->run(shared, copy, at, 1, (uintptr_t) at, lanes, own);
        for (int i = 0; i < loop->totals; i++) totals[i] += lanes[4 * i];
        for (int p = loop->inputs; p < loop->arrays; p++) {
            int size = loop->ports[p].size, at_corners = loop->ports[p].kind == BS_CORNER;
            for (int i = 0; i < (at_corners ? corners : 1) * size; i++) {
                arrays[p][(at_corners ? vertex[i / size] : cell) * size + i % size] += own[p][i];
            }
        }
    }
    return 0;
}
