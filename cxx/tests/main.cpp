// Runs the tests whose names contain the first argument, or all of them.
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <cstring>
#include <iostream>

#include "check.h"

namespace {

struct Test {
  const char* name;
  void (*body)();
};

std::vector<Test>& all_tests() {
  static std::vector<Test> tests;
  return tests;
}

int assertions = 0;
int failures = 0;

// A process for each test confines a crash or a hang, and lets a test meet the library fresh.
bool passes(const Test& test) {
  const unsigned seconds_allowed = 120;
  const pid_t child = fork();
  if (child == 0) {
    alarm(seconds_allowed);
    test.body();
    std::exit(assertions > 0 && failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE);
  }
  int status = 0;
  if (child < 0 || waitpid(child, &status, 0) != child) return false;
  if (WIFSIGNALED(status)) std::cerr << strsignal(WTERMSIG(status)) << '\n';
  return WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SUCCESS;
}

}  // namespace

bool check::add_test(const char* name, void (*body)()) {
  all_tests().push_back({name, body});
  return true;
}

void check::record(bool holds, const char* file, int line, const std::string& message) {
  ++assertions;
  if (holds) return;
  ++failures;
  std::cerr << file << ':' << line << ": " << message << '\n';
}

int main(int argc, char** argv) {
  int passed = 0, failed = 0;
  for (const Test& test : all_tests()) {
    if (argc > 1 && !std::strstr(test.name, argv[1])) continue;
    if (passes(test)) {
      ++passed;
    } else {
      ++failed;
      std::cerr << "FAILED " << test.name << '\n';
    }
  }
  std::cout << passed << " passed, " << failed << " failed\n";
  return passed > 0 && failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
