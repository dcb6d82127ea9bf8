// The edges into one context, and the atoms of K2 that each of them offers.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <span>
#include <vector>

#include "saturation/general/literal.hpp"

namespace sequoia::saturation::general {

struct Context;

struct Edge {
  Context* source;
  Term function;
};

// An edge supplies a clause if it offers every atom of its body.
class IncomingEdges {
 public:
  // Gives the number by which the edge is known.
  std::uint32_t add(Edge edge);
  void remove(std::uint32_t edge);
  // The atom is a body literal. False if the edge offered it already.
  bool offer(std::uint32_t edge, Literal atom);

  bool supplies(std::uint32_t edge, std::span<const Literal> body) const;
  bool has_supplier(std::span<const Literal> body) const;
  std::vector<Edge> suppliers(std::span<const Literal> body) const;
  // What looking for suppliers costs for each atom, in steps of the budget.
  std::uint64_t search_cost() const { return 1 + present_.size() / 4; }

 private:
  using Bits = std::vector<std::uint64_t>;  // One for each edge.

  std::uint64_t supplying(std::size_t word, std::span<const Literal> body) const;

  std::vector<Edge> edges_;
  Bits present_;
  absl::flat_hash_map<Literal, Bits> offers_;
};

}  // namespace sequoia::saturation::general
