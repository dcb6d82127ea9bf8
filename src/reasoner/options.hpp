#pragma once

#include <functional>
#include <span>

#include "owl/terms.hpp"
#include "saturation/strategy.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"
#include "support/statistics.hpp"

namespace sequoia::reasoner {

class Effort;

struct Options {
  saturation::Strategy strategy = saturation::Strategy::hybrid;

  // The three stages. Each keeps the answers. With only the second, the plain calculus does all the work. It covers
  // SRIQ, so it then leaves out individuals, and says so.
  bool horn_first = true;
  bool general_clauses = true;
  bool model_search = true;

  // Stop at what the Horn clauses give, and mark the answer if that leaves anything open.
  bool approximate = false;

  Limits limits = {};

  // If set, each satisfiable class is given a model, and this sees the named classes of every element of those models.
  // It may see other sets too. It needs the model search.
  const std::function<void(std::span<const owl::Term>)>* element_watcher = nullptr;

  Progress* progress = nullptr;
  Statistics* statistics = nullptr;
  Effort* effort = nullptr;
};

}  // namespace sequoia::reasoner
