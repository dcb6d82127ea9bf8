// Entities that a rewriting makes up. They take part in reasoning, and appear in no answer.
#pragma once

#include <string>
#include <string_view>

#include "owl/terms.hpp"

namespace sequoia::owl {

// No reader lets an IRI start with this.
inline constexpr char internal_mark = '\n';

// One that the store has not seen before. The hint only helps a person who reads the clauses.
inline Term fresh_entity(Terms& terms, Kind kind, std::string_view hint) {
  return terms.leaf(kind, internal_mark + std::string(hint) + '_' + std::to_string(terms.size()));
}

inline bool is_internal(const Terms& terms, Term entity) { return terms.text(entity).starts_with(internal_mark); }

}  // namespace sequoia::owl
