// The figures behind --stats.
#pragma once

#include <chrono>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace sequoia {

// Names are literals. Entries keep the order of their first mention, and repeated ones add up.
class Statistics {
 public:
  template <typename Value>
  using Table = std::vector<std::pair<std::string_view, Value>>;

  void count(std::string_view name, std::uint64_t amount) { add(counts_, name, amount); }
  void spend(std::string_view stage, double seconds) { add(seconds_, stage, seconds); }

  const Table<std::uint64_t>& counts() const { return counts_; }
  const Table<double>& seconds() const { return seconds_; }

 private:
  template <typename Value>
  static void add(Table<Value>& table, std::string_view name, Value amount) {
    for (auto& [known, value] : table) {
      if (known == name) {
        value += amount;
        return;
      }
    }
    table.emplace_back(name, amount);
  }

  Table<std::uint64_t> counts_;
  Table<double> seconds_;
};

// Charges its lifetime to a stage, if there are statistics to charge.
class StageTimer {
 public:
  StageTimer(Statistics* statistics, std::string_view stage) : statistics_(statistics), stage_(stage) {}
  StageTimer(const StageTimer&) = delete;
  StageTimer& operator=(const StageTimer&) = delete;
  ~StageTimer() {
    if (statistics_ != nullptr)
      statistics_->spend(stage_, std::chrono::duration<double>(Clock::now() - start_).count());
  }

 private:
  using Clock = std::chrono::steady_clock;

  Statistics* statistics_;
  std::string_view stage_;
  Clock::time_point start_ = Clock::now();
};

}  // namespace sequoia
