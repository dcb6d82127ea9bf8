// Entities, expressions and axioms as one kind of tree node, shared by hash-consing.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include "owl/kind.hpp"
#include "support/arena.hpp"
#include "support/id.hpp"

namespace sequoia::owl {

// Terms are numbered densely, each after its operands, so a pass over all of them needs no recursion.
enum class Term : std::uint32_t {};

// Every store starts with these.
inline constexpr Term thing{0};
inline constexpr Term nothing{1};
inline constexpr Term top_object_property{2};
inline constexpr Term bottom_object_property{3};
inline constexpr Term top_data_property{4};
inline constexpr Term bottom_data_property{5};
inline constexpr Term rdfs_literal{6};
inline constexpr Term xsd_string{7};
inline constexpr Term rdf_plain_literal{8};

// Readers refuse expressions that nest deeper, so later stages may recurse over one expression.
inline constexpr std::uint32_t max_nesting_depth = 1000;

// Equal leaves and equal expressions are one term. Axioms are not shared, since few repeat.
// The texts and operand lists that it returns stay valid while more terms are made.
class Terms {
 public:
  Terms();

  Term leaf(Kind kind, std::string_view text);
  Term make(Kind kind, std::span<const Term> operands);
  Term make(Kind kind, std::initializer_list<Term> operands) { return make(kind, std::span(operands)); }

  Term number(std::uint64_t value);
  Term literal(std::string_view lexical_form, Term datatype);
  // With an empty tag, this is an xsd:string.
  Term tagged_literal(std::string_view text, std::string_view language);
  // Undoes an inverse instead of nesting it.
  Term inverse(Term property);

  // none<Term> if there is no such leaf.
  Term find(Kind kind, std::string_view text) const;

  std::uint32_t size() const { return static_cast<std::uint32_t>(nodes_.size()); }
  Kind kind(Term term) const { return nodes_[index(term)].kind; }
  // Of a leaf only.
  std::string_view text(Term term) const {
    const Node& node = nodes_[index(term)];
    return {static_cast<const char*>(node.data), node.size};
  }
  // Empty for a leaf.
  std::span<const Term> operands(Term term) const {
    const Node& node = nodes_[index(term)];
    if (is_leaf(node.kind)) return {};
    return {static_cast<const Term*>(node.data), node.size};
  }
  Term operand(Term term, std::size_t position) const { return operands(term)[position]; }
  // Of a Number. One that does not fit gives UINT64_MAX.
  std::uint64_t value(Term term) const;

 private:
  struct Node {
    const void* data;
    std::uint32_t size;
    Kind kind;
  };
  struct Slot {
    std::uint32_t hash = 0;
    Term term = none<Term>;
  };

  struct Table {
    std::vector<Slot> slots;
    std::size_t occupied = 0;
  };

  std::size_t probe(const Table& table, const Node& wanted, std::uint32_t hash) const;
  Term intern(Node node);
  Term append(Node node);
  static void grow(Table& table);

  std::vector<Node> nodes_;
  // Leaves are looked up far more often, and on their own they stay in the cache.
  Table leaves_;
  Table expressions_;
  Arena<char> texts_;
  Arena<Term> operands_;
};

}  // namespace sequoia::owl
