// Checks that an interpretation satisfies the clauses, by their definitions. It shares no code with the search.
#pragma once

#include <map>
#include <stdexcept>
#include <vector>

#include "clauses/clause_set.hpp"
#include "clauses/model.hpp"

namespace sequoia::verify {

using clauses::Concept;
using clauses::Role;

// It names the kind of clause that is broken.
struct BrokenModel : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void require(bool holds, const char* kind) {
  if (!holds) throw BrokenModel(kind);
}

// An element, with one entry for each neighbour but the one that it hangs below. That may be the element itself.
struct Element {
  using Roles = std::vector<Role>;  // Sorted, with all super-roles.
  struct Neighbour {
    const Roles* roles;
    std::uint32_t element;
    std::uint64_t count;

    bool has(Role role) const { return std::ranges::binary_search(*roles, role); }
  };

  std::vector<Concept> type;
  std::vector<Neighbour> neighbours = {};
  std::vector<clauses::Restriction> unmet = {};  // The at-least restrictions for which it needs that one.

  bool has(Concept name) const { return std::ranges::binary_search(type, name); }
};

class ModelChecker {
 public:
  explicit ModelChecker(const clauses::ClauseSet& clauses);

  // Looks at the elements that it has not seen yet, and at the root. Throws BrokenModel.
  void check(const clauses::Model& model);
  // False if a rule has made a value that the clauses lack, so that it was not checked.
  bool has_checked_all() const { return has_checked_all_; }

 private:
  using Neighbour = Element::Neighbour;

  const Element::Roles* closure(Element::Roles roles);
  const Element::Roles* inverse(const Element::Roles& roles);
  void read(const clauses::Model& model);
  void check_type(std::uint32_t id);
  void check_numbers(std::uint32_t id);
  void check_edge(std::uint32_t source, const Neighbour& edge);
  void check_roles(const Element::Roles& roles) const;
  void check_universals(std::uint32_t source, const Neighbour& edge) const;
  void check_below(std::uint32_t child, Neighbour parent);
  void check_individuals();
  std::uint64_t count(std::span<const Neighbour> neighbours, const clauses::Restriction& restriction) const;
  bool is_individual(std::uint32_t id) const { return id < individuals_; }

  const clauses::ClauseSet& clauses_;
  // By a concept of the body.
  Lists<std::uint32_t> implications_;
  Lists<std::uint32_t> groups_;
  Lists<clauses::Universal> universals_;
  Lists<clauses::Restriction> at_least_;
  Lists<clauses::Restriction> at_most_;
  std::vector<bool> is_nominal_;
  std::map<Element::Roles, Element::Roles> closures_;

  std::uint64_t edition_ = 0;
  std::uint32_t individuals_ = 0;
  std::vector<Element> elements_;
  bool has_checked_all_ = true;
};

}  // namespace sequoia::verify
