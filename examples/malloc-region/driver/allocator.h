/* The submitted functions, under the names that build.sh gives as macros. An optional one has no macro when it is absent. */

void *MM_MALLOC(size_t size);
void MM_FREE(void *block);

#ifdef MM_REALLOC
enum { HAS_REALLOC = 1 };
void *MM_REALLOC(void *block, size_t size);
#else
enum { HAS_REALLOC = 0 };
#define MM_REALLOC(block, size) NULL
#endif

#ifdef MM_CALLOC
enum { HAS_CALLOC = 1 };
void *MM_CALLOC(size_t count, size_t size);
#else
enum { HAS_CALLOC = 0 };
#define MM_CALLOC(count, size) ((void)(count), NULL)
#endif

/* Courses differ in what init and the heap checker return. build.sh reads the type from the submitted source. */
#define INIT_SUCCEEDS_int(call) ((call) >= 0)
#define INIT_SUCCEEDS__Bool(call) (call)
#define INIT_SUCCEEDS_void(call) ((call), 1)
#define CHECK_SUCCEEDS_int(call) ((call) != 0)
#define CHECK_SUCCEEDS__Bool(call) (call)
#define CHECK_SUCCEEDS_void(call) ((call), 1)
#define JOINED(prefix, type) prefix##type
#define BY_TYPE(prefix, type) JOINED(prefix, type)

static inline int start_allocator(void) {
#if MM_HEAP_REGION
    MM_INIT_TYPE MM_INIT(void *start, size_t size);
    return BY_TYPE(INIT_SUCCEEDS_, MM_INIT_TYPE)(MM_INIT(move_break(HEAP_LIMIT), HEAP_LIMIT));
#elif defined MM_INIT
    MM_INIT_TYPE MM_INIT(void);
    return BY_TYPE(INIT_SUCCEEDS_, MM_INIT_TYPE)(MM_INIT());
#else
    return 1;
#endif
}

static inline int passes_own_check(void) {
#ifdef MM_CHECK
    /* Its argument, where it takes one, is a line number or a level of verbosity. */
    MM_CHECK_TYPE MM_CHECK(int);
    return BY_TYPE(CHECK_SUCCEEDS_, MM_CHECK_TYPE)(MM_CHECK(0));
#else
    return 1;
#endif
}
