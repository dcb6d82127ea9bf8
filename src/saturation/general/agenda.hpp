// The order of work: the units of all contexts, then Succ, then counting, and then the other clauses, the shortest
// first.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <deque>
#include <utility>
#include <vector>

#include "saturation/general/context.hpp"

namespace sequoia::saturation::general {

// With units first, the Horn consequences subsume most disjunctions before these are used, and Succ sees a complete K1.
class Agenda {
 public:
  void push(Clause& clause) {
    if (clause.is_unit || clause.literals.empty()) return units_.push_back(&clause);
    const std::size_t length = std::min(clause.literals.size(), by_length_.size() - 1);
    by_length_[length].push_back(&clause);
    shortest_ = std::min(shortest_, length);
  }
  void push(Context& context, Term f) { successors_.emplace_back(&context, f); }
  void push(Context& context) { counting_.push_back(&context); }

  // Each gives null if it has nothing.
  Clause* next_unit() {
    if (units_.empty()) return nullptr;
    Clause* clause = units_.back();  // The latest, which keeps the work in one context.
    units_.pop_back();
    return clause;
  }
  std::pair<Context*, Term> next_successor() { return take_oldest(successors_); }
  Context* next_to_count() { return take_oldest(counting_); }
  Clause* next_clause() {
    while (shortest_ + 1 < by_length_.size() && by_length_[shortest_].empty()) ++shortest_;
    return take_oldest(by_length_[shortest_]);
  }

 private:
  template <typename Item>
  static Item take_oldest(std::deque<Item>& queue) {
    if (queue.empty()) return {};
    const Item item = queue.front();
    queue.pop_front();
    return item;
  }

  std::vector<Clause*> units_;
  std::deque<std::pair<Context*, Term>> successors_;
  std::deque<Context*> counting_;
  std::array<std::deque<Clause*>, 32> by_length_;
  std::size_t shortest_ = 0;
};

}  // namespace sequoia::saturation::general
