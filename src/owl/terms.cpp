#include "owl/terms.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <cassert>
#include <charconv>
#include <cstring>
#include <string>
#include <utility>

namespace sequoia::owl {
namespace {

constexpr std::size_t first_table_size = 1024;

std::size_t bytes_in(Kind kind, std::size_t size) { return is_leaf(kind) ? size : size * sizeof(Term); }

std::uint32_t hash_of(Kind kind, const void* data, std::size_t size) {
  constexpr std::uint32_t golden_ratio = 0x9E3779B9;
  return static_cast<std::uint32_t>(XXH3_64bits(data, bytes_in(kind, size))) + index(kind) * golden_ratio;
}

}  // namespace

Terms::Terms() : leaves_{std::vector<Slot>(first_table_size)}, expressions_(leaves_) {
  leaf(Kind::Class, "http://www.w3.org/2002/07/owl#Thing");
  leaf(Kind::Class, "http://www.w3.org/2002/07/owl#Nothing");
  leaf(Kind::ObjectProperty, "http://www.w3.org/2002/07/owl#topObjectProperty");
  leaf(Kind::ObjectProperty, "http://www.w3.org/2002/07/owl#bottomObjectProperty");
  leaf(Kind::DataProperty, "http://www.w3.org/2002/07/owl#topDataProperty");
  leaf(Kind::DataProperty, "http://www.w3.org/2002/07/owl#bottomDataProperty");
  leaf(Kind::Datatype, "http://www.w3.org/2000/01/rdf-schema#Literal");
  leaf(Kind::Datatype, "http://www.w3.org/2001/XMLSchema#string");
  leaf(Kind::Datatype, "http://www.w3.org/1999/02/22-rdf-syntax-ns#PlainLiteral");
}

Term Terms::leaf(Kind kind, std::string_view text) {
  assert(is_leaf(kind));
  return intern({text.data(), static_cast<std::uint32_t>(text.size()), kind});
}

Term Terms::make(Kind kind, std::span<const Term> operands) {
  assert(!is_leaf(kind));
  const Node node{operands.data(), static_cast<std::uint32_t>(operands.size()), kind};
  return is_axiom(kind) ? append(node) : intern(node);
}

Term Terms::number(std::uint64_t value) { return leaf(Kind::Number, std::to_string(value)); }

Term Terms::literal(std::string_view lexical_form, Term datatype) {
  // "text@en"^^rdf:PlainLiteral is the long way to write "text"@en.
  if (const std::size_t at = lexical_form.rfind('@'); datatype == rdf_plain_literal && at != std::string_view::npos) {
    return tagged_literal(lexical_form.substr(0, at), lexical_form.substr(at + 1));
  }
  return make(Kind::Literal, {leaf(Kind::Text, lexical_form), datatype});
}

Term Terms::tagged_literal(std::string_view text, std::string_view language) {
  if (language.empty()) return make(Kind::Literal, {leaf(Kind::Text, text), xsd_string});
  std::string tag(language);
  for (char& letter : tag) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return make(Kind::Literal, {leaf(Kind::Text, text), rdf_plain_literal, leaf(Kind::Text, tag)});
}

Term Terms::inverse(Term property) {
  return kind(property) == Kind::ObjectInverseOf ? operand(property, 0) : make(Kind::ObjectInverseOf, {property});
}

Term Terms::find(Kind kind, std::string_view text) const {
  const Node node{text.data(), static_cast<std::uint32_t>(text.size()), kind};
  return leaves_.slots[probe(leaves_, node, hash_of(kind, node.data, node.size))].term;
}

std::uint64_t Terms::value(Term term) const {
  const std::string_view digits = text(term);
  std::uint64_t result = UINT64_MAX;
  std::from_chars(digits.data(), digits.data() + digits.size(), result);
  return result;
}

std::size_t Terms::probe(const Table& table, const Node& wanted, std::uint32_t hash) const {
  const std::size_t mask = table.slots.size() - 1;
  for (std::size_t position = hash & mask;; position = (position + 1) & mask) {
    const Slot slot = table.slots[position];
    if (slot.term == none<Term>) return position;
    if (slot.hash != hash) continue;
    const Node& node = nodes_[index(slot.term)];
    if (node.kind == wanted.kind && node.size == wanted.size &&
        (node.size == 0 || std::memcmp(node.data, wanted.data, bytes_in(node.kind, node.size)) == 0)) {
      return position;
    }
  }
}

Term Terms::intern(Node node) {
  const std::uint32_t hash = hash_of(node.kind, node.data, node.size);
  Table& table = is_leaf(node.kind) ? leaves_ : expressions_;
  Slot& slot = table.slots[probe(table, node, hash)];
  if (slot.term != none<Term>) return slot.term;
  const Term term = append(node);
  slot = {hash, term};
  if (++table.occupied * 3 > table.slots.size() * 2) grow(table);
  return term;
}

Term Terms::append(Node node) {
  if (is_leaf(node.kind)) {
    node.data = texts_.copy({static_cast<const char*>(node.data), node.size}).data();
  } else {
    node.data = operands_.copy({static_cast<const Term*>(node.data), node.size}).data();
  }
  nodes_.push_back(node);
  return id_at<Term>(nodes_.size() - 1);
}

void Terms::grow(Table& table) {
  const std::vector<Slot> old = std::exchange(table.slots, std::vector<Slot>(table.slots.size() * 2));
  const std::size_t mask = table.slots.size() - 1;
  for (const Slot slot : old) {
    if (slot.term == none<Term>) continue;
    std::size_t position = slot.hash & mask;
    while (table.slots[position].term != none<Term>) position = (position + 1) & mask;
    table.slots[position] = slot;
  }
}

}  // namespace sequoia::owl
