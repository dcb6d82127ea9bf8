// Entities that a rewriting or a question makes up.
#pragma once

#include <string>
#include <string_view>

#include "owl/terms.hpp"

namespace sequoia::owl {

// No reader lets an IRI start with this.
inline constexpr char internal_mark = '\n';

// One that the store has not seen before, and that appears in no answer. The hint only helps a person who reads the
// clauses.
inline Term fresh_entity(Terms& terms, Kind kind, std::string_view hint) {
  return terms.leaf(kind, internal_mark + std::string(hint) + '_' + std::to_string(terms.size()));
}

// One that has its place in the reasoner's answers. No reader lets an IRI hold a blank.
inline Term fresh_name(Terms& terms, Kind kind) { return terms.leaf(kind, "question " + std::to_string(terms.size())); }

inline bool is_internal(const Terms& terms, Term entity) { return terms.text(entity).starts_with(internal_mark); }

}  // namespace sequoia::owl
