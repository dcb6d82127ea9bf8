// A random subclass relation and its closure by brute force, to judge the clever algorithms by.
#pragma once

#include <random>
#include <string>
#include <vector>

#include "taxonomy/graph.hpp"

namespace sequoia::taxonomy {

// Class 0 is owl:Thing, class 1 is owl:Nothing, and class i is "urn:Ci".
class RandomRelation {
 public:
  static constexpr Position thing = 0;
  static constexpr Position nothing = 1;

  // Edges mostly lead to lower numbers, so that there are deep hierarchies as well as cycles. Some classes have none.
  RandomRelation(unsigned seed, Position size) : below_(size, std::vector<bool>(size)) {
    std::mt19937 random(seed);
    for (std::size_t edges = random() % (std::size_t{3} * size); edges > 0; --edges) {
      Position sub = random() % size;
      Position super = random() % size;
      if (sub < super && random() % 10 != 0) std::swap(sub, super);
      if (super == nothing && random() % 4 != 0) continue;
      below_[sub][super] = true;
      words_ += name(sub) + '<' + name(super) + ' ';
    }
    for (Position each = 0; each < size; ++each)
      below_[each][each] = below_[each][thing] = below_[nothing][each] = true;
    for (Position middle = 0; middle < size; ++middle) {
      for (std::vector<bool>& row : below_) {
        for (Position super = 0; row[middle] && super < size; ++super) row[super] = row[super] || below_[middle][super];
      }
    }
  }

  static std::string name(Position number) {
    return number == thing ? "Thing" : number == nothing ? "Nothing" : 'C' + std::to_string(number);
  }

  const std::string& words() const { return words_; }
  bool below(Position sub, Position super) const { return below_[sub][super]; }
  bool strictly_below(Position sub, Position super) const { return below(sub, super) && !below(super, sub); }
  bool directly_below(Position sub, Position super) const {
    for (Position middle = 0; middle < below_.size(); ++middle) {
      if (strictly_below(sub, middle) && strictly_below(middle, super)) return false;
    }
    return strictly_below(sub, super);
  }

 private:
  std::vector<std::vector<bool>> below_;
  std::string words_;
};

}  // namespace sequoia::taxonomy
