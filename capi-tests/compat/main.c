/* Runs rounds of steps on two libraries, and reports differences and what was never compared. */
#include "fuzz.h"

#include <dlfcn.h>
#include <fenv.h>
#include <link.h>
#include <math.h>
#include <signal.h>
#include <stdint.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { REFERENCE, OURS, SIDES };
enum { STEPS_PER_ROUND = 1500, POOL_SIZE = 4, MAX_KINDS = 32, MAX_OPS = 1024, MAX_FUNCTIONS = 2048 };
enum { MAX_HELD = 128, MAX_ANSWERS = 4096, TRANSCRIPT_BYTES = 1 << 18, MAX_REPORTS = 10 };
enum { REFERENCE_CPU_SECONDS = 1, OUR_CPU_SECONDS = 20, EXIT_DIFFERENT = 3 };

static const struct {
  const char *name, *reason;
} exempt[] = {
    {"lp_Z", "a null pointer, not a function"},
    {"lp_value_approximate", "the reference does not export it"},
    {"lp_trace_enable", "traces describe each library's own algorithms"},
    {"lp_trace_disable", "traces describe each library's own algorithms"},
    {"lp_trace_set_output", "traces describe each library's own algorithms"},
    {"lp_stats_print", "statistics describe each library's own algorithms"},
};

static struct {
  void (*body)(void);
  const char *file;
  int line;
} ops[MAX_OPS];
static size_t op_count;

static char *functions[MAX_FUNCTIONS]; /* sorted */
static size_t function_count;

/* Outlives the process of a round, so that a crash can be reported. */
static struct {
  int side, step;
  size_t op;
  char transcripts[SIDES][TRANSCRIPT_BYTES];
  bool compared[MAX_FUNCTIONS];
} *shared;

static void *libraries[SIDES];
static world_t worlds[SIDES];
world_t *world;
FILE *out;

void register_op(void (*body)(void), const char *file, int line) {
  if (op_count == MAX_OPS) abort();
  ops[op_count].body = body;
  ops[op_count].file = file;
  ops[op_count++].line = line;
}

static int compare_strings(const void *a, const void *b) { return strcmp(*(char *const *)a, *(char *const *)b); }

bool on_reference(void) { return shared->side == REFERENCE; }

void *symbol(const char *name) {
  void *address = dlsym(libraries[shared->side], name);
  if (!address) {
    fprintf(out, "\n  missing symbol %s", name);
    abort();
  }
  return address;
}

void *traced_symbol(const char *name) {
  fprintf(out, "\n  %s", name);
  char **found = bsearch(&name, functions, function_count, sizeof *functions, compare_strings);
  if (found && !on_reference()) shared->compared[found - functions] = true;
  return symbol(name);
}

/* ---- Transcripts and random arguments ---- */

static double answers[MAX_ANSWERS];
static size_t answer_count;

double record_answer(double answer) {
  if (answer_count == MAX_ANSWERS) abort();
  return answers[answer_count++] = answer;
}

double replay_answer(void) { return answers[answer_count++ % MAX_ANSWERS]; }

void note_number(long number) { fprintf(out, " = %ld", number); }

void note_sign(int number) { note_number((number > 0) - (number < 0)); }

void note_about(double number) {
  fesetenv(FE_DFL_ENV);
  double expected = BY_REFERENCE(number);
  /* The reference converts an approximation of fixed absolute accuracy. Exact rounding is tested elsewhere. */
  bool close = number == expected || fabs(number - expected) <= 1e-14 * fabs(expected) + 1e-18;
  fprintf(out, " = %.17g", close ? expected : number);
}

void note_string(char *owned) {
  fprintf(out, " %s", owned);
  free(owned);
}

void show_sorted(char **strings, size_t count) {
  qsort(strings, count, sizeof *strings, compare_strings);
  for (size_t i = 0; i < count; i++) note_string(strings[i]), fputc(';', out);
}

static uint64_t random_state;

/* SplitMix64. */
unsigned long below(unsigned long bound) {
  uint64_t bits = random_state += 0x9e3779b97f4a7c15;
  bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
  return (bits ^ bits >> 31) % bound;
}

long between(long low, long high) {
  long number = low + (long)below(high - low + 1);
  fprintf(out, " <%ld>", number);
  return number;
}

long any_long(void) {
  const long edges[] = {LONG_MIN, LONG_MIN / 2, INT_MIN, INT_MAX, LONG_MAX / 2, LONG_MAX};
  long edge = edges[below(6)];
  return below(4) ? between(-9, 9) : between(edge, edge);
}

/* ---- Pools ---- */

typedef struct {
  const kind_t *kind;
  void *slots[SIDES][POOL_SIZE];
} pool_t;
static pool_t pools[MAX_KINDS];

/* The objects that the current step uses. */
static struct {
  const kind_t *kind;
  void *object;
  bool is_result;
} held[MAX_HELD];
static size_t held_count;

static void **slots_of(const kind_t *kind) {
  pool_t *pool = pools;
  while (pool->kind && pool->kind != kind) pool++;
  pool->kind = kind;
  return pool->slots[shared->side];
}

static void *hold(const kind_t *kind, void *object, bool is_result) {
  if (held_count == MAX_HELD) abort();
  held[held_count].kind = kind;
  held[held_count].is_result = is_result;
  return held[held_count++].object = object;
}

static size_t argument_number(const void *object) {
  size_t i = 0;
  while (i < held_count && held[i].object != object) i++;
  return i;
}

void *pick(const kind_t *kind) {
  void **slot = &slots_of(kind)[below(POOL_SIZE)];
  bool renew = !*slot || (argument_number(*slot) == held_count && below(4) == 0);
  while (renew || (kind->is_unfit && argument_number(*slot) == held_count && BY_REFERENCE(kind->is_unfit(*slot)))) {
    if (*slot) kind->destroy(*slot);
    *slot = kind->create();
    renew = false;
  }
  fprintf(out, "\n    argument #%zu:", argument_number(*slot));
  kind->show(*slot);
  return hold(kind, *slot, false);
}

void *result(const kind_t *kind, void *object) {
  if (!object) fprintf(out, " = null");
  return hold(kind, object, true);
}

void *discard(void *object) {
  for (size_t i = 0; i < held_count; i++) {
    if (held[i].object != object) continue;
    held[i].object = NULL;
    void **slots = slots_of(held[i].kind);
    for (int j = 0; j < POOL_SIZE; j++) {
      if (slots[j] == object) slots[j] = NULL;
    }
  }
  return object;
}

static void finish_step(void) {
  for (size_t i = 0; i < held_count; i++) {
    if (!held[i].object || argument_number(held[i].object) != i) continue;
    fprintf(out, "\n    afterwards #%zu:", i);
    held[i].kind->show(held[i].object);
  }
  for (size_t i = 0; i < held_count; i++) {
    if (!held[i].object || !held[i].is_result) continue;
    void **slot = &slots_of(held[i].kind)[below(POOL_SIZE)];
    if (*slot) held[i].kind->destroy(*slot);
    *slot = held[i].object;
  }
}

/* ---- Rounds ---- */

/* Our side runs as in a host with any rounding mode and with all traps unmasked. */
static void set_hostile_environment(void) {
  const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  fesetround(modes[shared->step % 4]);
  feclearexcept(FE_ALL_EXCEPT);
  feenableexcept(FE_ALL_EXCEPT);
}

static void run_on_both_sides(void (*body)(void)) {
  uint64_t state = random_state;
  shared->transcripts[OURS][0] = '\0';
  for (int side = REFERENCE; side < SIDES; side++) {
    shared->side = side;
    world = &worlds[side];
    random_state = state;
    answer_count = held_count = 0;
    struct itimerval limit = {.it_value.tv_sec = side == OURS ? OUR_CPU_SECONDS : REFERENCE_CPU_SECONDS};
    setitimer(ITIMER_VIRTUAL, &limit, NULL);
    out = fmemopen(shared->transcripts[side], TRANSCRIPT_BYTES, "w+");
    setbuf(out, NULL);
    if (side == OURS) set_hostile_environment();
    body();
    finish_step();
    fesetenv(FE_DFL_ENV);
    fclose(out);
  }
  if (strcmp(shared->transcripts[REFERENCE], shared->transcripts[OURS]) != 0) _exit(EXIT_DIFFERENT);
}

/* Returns the wait status of the round's process. */
static int run_round(unsigned long seed) {
  fflush(NULL);
  pid_t child = fork();
  if (child == 0) {
    random_state = seed;
    random_state = below(ULONG_MAX);
    shared->step = 0;
    run_on_both_sides(create_world);
    while (++shared->step <= STEPS_PER_ROUND) run_on_both_sides(ops[shared->op = below(op_count)].body);
    _exit(0);
  }
  int status;
  if (child < 0 || waitpid(child, &status, 0) != child) abort();
  return status;
}

static void report(unsigned long seed, int status) {
  const char *what = !WIFSIGNALED(status) ? "DIFFERENCE" : WTERMSIG(status) == SIGVTALRM ? "hang" : strsignal(WTERMSIG(status));
  printf("seed %lu, step %d, %s:%d: %s%s\n", seed, shared->step, ops[shared->op].file, ops[shared->op].line, what,
         on_reference() ? " in the reference; round abandoned" : "");
  if (on_reference() && !getenv("FUZZ_VERBOSE")) return;
  printf("reference:%.4000s\nours:%.4000s\n\n", shared->transcripts[REFERENCE], shared->transcripts[OURS]);
}

/* Reads the lp_ names that the library defines from its ELF dynamic symbol table. */
static void list_functions(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file || fseek(file, 0, SEEK_END) != 0) abort();
  char *image = mmap(NULL, ftell(file), PROT_READ, MAP_PRIVATE, fileno(file), 0);
  fclose(file);
  const ElfW(Ehdr) *header = (void *)image;
  const ElfW(Shdr) *sections = (void *)(image + header->e_shoff);
  for (const ElfW(Shdr) *table = sections; table < sections + header->e_shnum; table++) {
    const ElfW(Sym) *symbols = (void *)(image + table->sh_offset);
    for (size_t i = 0; table->sh_type == SHT_DYNSYM && i < table->sh_size / sizeof *symbols; i++) {
      char *name = image + sections[table->sh_link].sh_offset + symbols[i].st_name;
      if (symbols[i].st_shndx != SHN_UNDEF && strncmp(name, "lp_", 3) == 0) functions[function_count++] = name;
    }
  }
  qsort(functions, function_count, sizeof *functions, compare_strings);
}

/* Returns how many have no reason. */
static int report_uncompared(void) {
  int unexplained = 0;
  for (size_t i = 0; i < function_count; i++) {
    if (shared->compared[i]) continue;
    const char *reason = NULL;
    for (size_t j = 0; j < sizeof exempt / sizeof *exempt; j++) {
      if (strcmp(exempt[j].name, functions[i]) == 0) reason = exempt[j].reason;
    }
    printf("never compared: %s (%s)\n", functions[i], reason ? reason : "UNEXPECTED");
    unexplained += !reason;
  }
  return unexplained;
}

static void *load(const char *path) {
  /* Both libraries define the same names, and each must bind to its own. */
  void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
  if (!library) {
    fprintf(stderr, "%s\n", dlerror());
    exit(2);
  }
  return library;
}

int main(int argc, char **argv) {
  char *unit = "";
  long length = argc == 5 ? strtol(argv[4], &unit, 10) : 0;
  if (length <= 0 || (*unit && strcmp(unit, "s") != 0)) {
    fprintf(stderr,
            "usage: %s OUR_LIBRARY REFERENCE SEED ROUNDS|SECONDSs\n"
            "A reported seed with 1 round repeats that round. FUZZ_VERBOSE=1 shows where the reference failed.\n",
            argv[0]);
    return 2;
  }
  libraries[OURS] = load(argv[1]);
  libraries[REFERENCE] = load(argv[2]);
  if (libraries[OURS] == libraries[REFERENCE]) {
    fprintf(stderr, "both paths lead to one library\n");
    return 2;
  }
  list_functions(argv[1]);
  shared = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);

  unsigned long seed = strtoul(argv[3], NULL, 10);
  long rounds = 0, steps = 0, failed = 0, abandoned = 0;
  for (time_t start = time(NULL); failed < MAX_REPORTS && (*unit ? time(NULL) - start : rounds) < length; rounds++) {
    int status = run_round(seed + rounds);
    steps += shared->step - 1;
    if (status == 0) continue;
    report(seed + rounds, status);
    if (on_reference()) abandoned++;
    else failed++;
  }
  int unexplained = failed || rounds == 1 ? 0 : report_uncompared();
  printf("%ld rounds, %ld steps: %ld failed, %ld abandoned by the reference\n", rounds, steps, failed, abandoned);
  /* The guards should make the reference's own failures rare. */
  return failed || unexplained || abandoned > 2 + rounds / 10;
}
