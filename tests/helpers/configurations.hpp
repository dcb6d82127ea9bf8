// The ways to run the reasoner. All must give the same answers.
#pragma once

#include <array>
#include <string_view>

#include "reasoner/options.hpp"

namespace sequoia::tests {

using saturation::Strategy;

struct Configuration {
  std::string_view name;
  reasoner::Options options;
};

// Each strategy with no other stage: the plain calculus.
inline constexpr std::array<Configuration, 4> strategies{{
    {"hybrid", {.strategy = Strategy::hybrid, .horn_first = false, .model_search = false}},
    {"eager", {.strategy = Strategy::eager, .horn_first = false, .model_search = false}},
    {"cautious", {.strategy = Strategy::cautious, .horn_first = false, .model_search = false}},
    {"trivial", {.strategy = Strategy::trivial, .horn_first = false, .model_search = false}},
}};

// The other combinations of stages that can answer everything in SRIQ. Individuals need the model search.
inline constexpr std::array<Configuration, 8> stages{{
    {"default", {}},
    {"default, eager", {.strategy = Strategy::eager}},
    {"default, cautious", {.strategy = Strategy::cautious}},
    {"default, trivial", {.strategy = Strategy::trivial}},
    {"Horn and search", {.general_clauses = false}},
    {"general and search", {.horn_first = false}},
    {"search alone", {.horn_first = false, .general_clauses = false}},
    {"Horn and general", {.model_search = false}},
}};

}  // namespace sequoia::tests
