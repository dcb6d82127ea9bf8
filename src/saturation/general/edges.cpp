#include "saturation/general/edges.hpp"

#include <bit>

namespace sequoia::saturation::general {
namespace {

constexpr std::uint32_t word_bits = 64;

constexpr std::uint64_t bit_of(std::uint32_t edge) { return std::uint64_t{1} << (edge % word_bits); }

// False if it was set already.
bool set_bit(std::vector<std::uint64_t>& bits, std::uint32_t edge) {
  if (bits.size() <= edge / word_bits) bits.resize(edge / word_bits + 1);
  std::uint64_t& word = bits[edge / word_bits];
  const bool was_clear = (word & bit_of(edge)) == 0;
  word |= bit_of(edge);
  return was_clear;
}

}  // namespace

std::uint32_t IncomingEdges::add(Edge edge) {
  const auto number = static_cast<std::uint32_t>(edges_.size());
  edges_.push_back(edge);
  set_bit(present_, number);
  return number;
}

void IncomingEdges::remove(std::uint32_t edge) { present_[edge / word_bits] &= ~bit_of(edge); }

bool IncomingEdges::offer(std::uint32_t edge, Literal atom) { return set_bit(offers_[atom], edge); }

bool IncomingEdges::supplies(std::uint32_t edge, std::span<const Literal> body) const {
  return (supplying(edge / word_bits, body) & bit_of(edge)) != 0;
}

bool IncomingEdges::has_supplier(std::span<const Literal> body) const {
  for (std::size_t word = 0; word < present_.size(); ++word) {
    if (supplying(word, body) != 0) return true;
  }
  return false;
}

std::vector<Edge> IncomingEdges::suppliers(std::span<const Literal> body) const {
  std::vector<Edge> result;
  for (std::size_t word = 0; word < present_.size(); ++word) {
    for (std::uint64_t bits = supplying(word, body); bits != 0; bits &= bits - 1) {
      result.push_back(edges_[word * word_bits + std::countr_zero(bits)]);
    }
  }
  return result;
}

std::uint64_t IncomingEdges::supplying(std::size_t word, std::span<const Literal> body) const {
  std::uint64_t bits = present_[word];
  for (const Literal atom : body) {
    const auto offer = offers_.find(atom);
    if (bits == 0 || offer == offers_.end() || offer->second.size() <= word) return 0;
    bits &= offer->second[word];
  }
  return bits;
}

}  // namespace sequoia::saturation::general
