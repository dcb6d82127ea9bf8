// The data assertions of one group, each of which becomes an existential restriction.
//
// Its filler is the cell of the value, unless values are compared. Then it is a token: a class for one value of the
// cell. Only values of one individual are ever compared, keys aside, so individuals that cannot be equal reuse the same
// tokens.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <string>
#include <vector>

#include "datatypes/equalities.hpp"
#include "datatypes/value_classes.hpp"

namespace sequoia::datatypes {

class Assertions {
 public:
  // Values are numbered from zero.
  struct Holding {
    owl::Term individual;
    std::uint32_t value;
  };

  Assertions(Workspace& work, ValueClasses& classes);

  // For keys.
  const std::vector<Holding>& holdings() const { return holdings_; }
  // The values that a restriction can force on any individual.
  const Set& forced_values() const { return forced_values_; }
  // A class that stands for this value for all individuals.
  owl::Term own_class(std::uint32_t value);

  // Equalities are needed if the group compares values.
  void finish(Equalities* equalities);

 private:
  struct Entry {
    owl::Term base;  // The class of its cell, or of what is known about it.
    owl::Term literal = none<owl::Term>;
    bool is_alone = false;     // In its cell.
    bool is_doubtful = false;  // Whether it could be the same as another.
    owl::Term own_class = none<owl::Term>;
  };

  std::uint32_t read(owl::Term literal);
  void list_scarce_cell(std::uint32_t cell);
  owl::Term new_token(const Entry& entry);
  void check_doubtful_values(const std::vector<std::uint32_t>& components);
  std::vector<owl::Term> choose_tokens(const std::vector<std::uint32_t>& components);

  Workspace& work_;
  ValueClasses& classes_;
  const Group& group_;
  std::vector<Entry> values_;
  absl::flat_hash_map<std::string, std::uint32_t> numbers_;
  std::vector<Holding> holdings_;
  Set forced_values_;
  absl::flat_hash_map<owl::Term, Set> by_base_;
  std::vector<owl::Term> tokens_;
};

}  // namespace sequoia::datatypes
