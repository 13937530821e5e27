#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

// Four cells at a time, in the vector types of gcc and clang. Macros stand for functions, since passing such a vector
// depends on the instruction set.
typedef double bs_lanes __attribute__((vector_size(32)));
typedef int64_t bs_mask __attribute__((vector_size(32)));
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

#if defined(__clang__) || __GNUC__ >= 12
#define BS_PICK __builtin_shufflevector
#define BS_JOIN(a, b) __builtin_shufflevector(a, b, 0, 1, 2, 3)
#else
#define BS_PICK(a, b, ...) __extension__({ bs_mask bs_m = {__VA_ARGS__}; __builtin_shuffle(a, b, bs_m); })
#define BS_JOIN(a, b) __extension__({ bs_lanes bs_r = {(a)[0], (a)[1], (b)[0], (b)[1]}; bs_r; })
#endif

// Where number i of the vertex at a corner is, in one of the four cells.
#define BS_AT(array, corner, i, cell) (array + at[(cell) * corners + (corner)] + (i))

// Each half of a vector loads two numbers of one vertex, and two unpacks sort them.
#define BS_READ_TWO(x, y, corner, i) do { \
    bs_pair bs_0 = *(const bs_pair *) BS_AT(coordinates, corner, i, 0), bs_1 = *(const bs_pair *) BS_AT(coordinates, corner, i, 1); \
    bs_pair bs_2 = *(const bs_pair *) BS_AT(coordinates, corner, i, 2), bs_3 = *(const bs_pair *) BS_AT(coordinates, corner, i, 3); \
    bs_lanes bs_even = BS_JOIN(bs_0, bs_2), bs_odd = BS_JOIN(bs_1, bs_3); \
    x = BS_PICK(bs_even, bs_odd, 0, 4, 2, 6); y = BS_PICK(bs_even, bs_odd, 1, 5, 3, 7); } while (0)
#define BS_READ_ONE(x, corner) do { \
    for (int bs_cell = 0; bs_cell < 4; bs_cell++) x[bs_cell] = *BS_AT(coordinates, corner, 0, bs_cell); } while (0)
#define BS_ADD_TWO(x, y, corner, i, cell) do { \
    bs_lanes bs_both = BS_PICK(x, y, (cell) % 2, 4 + (cell) % 2, 2 + (cell) % 2, 6 + (cell) % 2); \
    bs_pair bs_half = {bs_both[(cell) / 2 * 2], bs_both[(cell) / 2 * 2 + 1]}; \
    *(bs_pair *) BS_AT(gradient, corner, i, cell) += bs_half; } while (0)
#define BS_ADD_ONE(x, corner, i, cell) (*BS_AT(gradient, corner, i, cell) += x[cell])

// Fetches the next block's indices into the cache, and one vertex of each cell twelve groups ahead.
#define BS_FETCH(writes) do { \
    const uint32_t *bs_ahead = groups > 12 ? at + 48 * corners : at; \
    __builtin_prefetch((const void *) next); \
    for (int bs_cell = 0; bs_cell < 4; bs_cell++) { \
        __builtin_prefetch(coordinates + bs_ahead[bs_cell * corners + bs_cell % corners]); \
        if (writes) __builtin_prefetch(gradient + bs_ahead[bs_cell * corners + bs_cell % corners]); \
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
    uintptr_t next, double *lanes, double *gradient)
#define BS_LOOP(name) BS_VERSIONS(void, name, BS_PARAMETERS, (shared, coordinates, at, groups, next, lanes, gradient))

typedef struct {
    void (*run) BS_PARAMETERS;
    int dimension, corners, shared, totals;
} bs_loop;

enum { BS_PLACES = 2048, BS_MOST_TOTALS = 280, BS_MOST_NUMBERS = 1024 };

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
        const int32_t *indices, int64_t cells, double *totals, double *gradient) {
    uint32_t at[BS_PLACES];
    double lanes[4 * BS_MOST_TOTALS], lost[BS_MOST_TOTALS];
    int most = BS_PLACES / (4 * loop->corners);
    int64_t done = 0;
    memset(lanes, 0, 4 * loop->totals * sizeof(double));
    memset(lost, 0, loop->totals * sizeof(double));
    while (cells - done >= 4) {
        int groups = (cells - done) / 4 < most ? (int) ((cells - done) / 4) : most;
        if (!bs_locate(indices + done * loop->corners, 4 * groups * loop->corners, vertices, loop->dimension, at)) break;
        loop->run(shared, coordinates, at, groups, (uintptr_t) (indices + (done + 4 * groups) * loop->corners), lanes, gradient);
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

// Overwrites the totals and any gradient. Each cell that is left over is copied, and takes the first lane of a group.
static inline int64_t bs_sum(const bs_loop *loop, const double *shared, const double *coordinates, int32_t vertices,
        const int32_t *indices, int64_t cells, double *totals, double *gradient) {
    int dimension = loop->dimension, corners = loop->corners, numbers = dimension * corners;
    if (vertices < 0 || (uint64_t) vertices * dimension > UINT32_MAX || cells < 0) return -1;
    memset(totals, 0, loop->totals * sizeof(double));
    if (gradient) memset(gradient, 0, (size_t) vertices * dimension * sizeof(double));
    for (int64_t cell = bs_groups(loop, shared, coordinates, vertices, indices, cells, totals, gradient); cell < cells; cell++) {
        uint32_t at[BS_PLACES];
        double copy[2 * BS_MOST_NUMBERS], slopes[2 * BS_MOST_NUMBERS] = {0}, lanes[4 * BS_MOST_TOTALS] = {0};
        if (!bs_locate(indices + cell * corners, corners, vertices, dimension, at + 4 * corners)) return cell + 1;
        for (int i = 0; i < numbers; i++) copy[i] = copy[numbers + i] = coordinates[at[4 * corners + i / dimension] + i % dimension];
        for (int i = 0; i < 4 * corners; i++) at[i] = (i < corners ? i : corners + i % corners) * dimension;
        loop->run(shared, copy, at, 1, (uintptr_t) at, lanes, slopes);
        for (int i = 0; i < loop->totals; i++) totals[i] += lanes[4 * i];
        for (int i = 0; gradient && i < numbers; i++) gradient[at[4 * corners + i / dimension] + i % dimension] += slopes[i];
    }
    return 0;
}
