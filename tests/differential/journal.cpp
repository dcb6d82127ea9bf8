#include "differential/journal.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <new>
#include <system_error>

namespace sequoia::tests {
namespace {

template <std::size_t size>
void store(std::array<char, size>& field, std::string_view text) {
  field[text.copy(field.data(), size - 1)] = '\0';
}

void limit_memory() {
#ifndef __SANITIZE_ADDRESS__  // The sanitizer reserves terabytes.
  constexpr rlim_t bytes = rlim_t{3} << 30;
  const rlimit limit{bytes, bytes};
  setrlimit(RLIMIT_AS, &limit);
#endif
  const rlimit no_dump{0, 0};
  setrlimit(RLIMIT_CORE, &no_dump);
}

}  // namespace

Journal::Journal(double seconds_for_a_check) : seconds_(seconds_for_a_check) {
  void* memory = mmap(nullptr, sizeof(Shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) throw std::system_error(errno, std::generic_category(), "mmap");
  shared_ = new (memory) Shared{};
}

Journal::~Journal() { munmap(shared_, sizeof(Shared)); }

void Journal::begin(std::string_view check) {
  store(shared_->check, check);
  const auto microseconds = static_cast<long>(seconds_ * 1e6);
  const itimerval timer{{0, 0}, {microseconds / 1'000'000, microseconds % 1'000'000}};
  setitimer(ITIMER_PROF, &timer, nullptr);
}

void Journal::run_child(const std::function<Finding()>& work) {
  limit_memory();
  Finding finding;
  try {
    finding = work();
  } catch (const std::exception& error) {
    finding = {Outcome::crash, shared_->check.data(), error.what()};
  }
  shared_->outcome = finding.outcome;
  store(shared_->check, finding.check);
  store(shared_->detail, finding.detail);
  _exit(0);
}

Finding Journal::isolate(const std::function<Finding()>& work) {
  std::fflush(nullptr);
  const pid_t child = fork();
  if (child == 0) run_child(work);
  int status = 0;
  if (child < 0 || waitpid(child, &status, 0) < 0) throw std::system_error(errno, std::generic_category(), "fork");
  const std::string check = shared_->check.data();
  if (status == 0) return {shared_->outcome, check, shared_->detail.data()};
  if (!WIFSIGNALED(status)) return {Outcome::crash, check, "exit status " + std::to_string(WEXITSTATUS(status))};
  if (WTERMSIG(status) == SIGPROF) return {Outcome::hang, check, "out of time"};
  return {Outcome::crash, check, strsignal(WTERMSIG(status))};
}

}  // namespace sequoia::tests
