// Cuts the set of all values into cells, so that each of some data ranges is a union of cells.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <map>
#include <span>
#include <string>
#include <vector>

#include "datatypes/definitions.hpp"
#include "datatypes/sets.hpp"
#include "datatypes/values/regions.hpp"

namespace sequoia::datatypes {

// Where a range lies. The two sets differ if it depends on something unknown, such as a datatype outside the map.
struct Extent {
  Set certain;
  Set possible;

  bool is_exact() const { return certain.size() == possible.size(); }
};

class Cells {
 public:
  Cells(const owl::Terms& terms, DatatypeMap& map, const Definitions& definitions, std::span<const owl::Term> ranges);

  std::uint32_t count() const { return static_cast<std::uint32_t>(sizes_.size()); }
  Count size(std::uint32_t cell) const { return sizes_[cell]; }
  Count size(const Set& cells) const;
  // By position in the list of ranges.
  const Extent& extent(std::size_t range) const { return extents_[range]; }
  std::uint32_t cell_of(const Value& value) const;

 private:
  class Cutter;

  std::uint32_t region_of(const Value& value) const;

  // A piece is a value that a range lists, or what those leave of a region. Regions come first.
  std::vector<Restriction> restrictions_;
  Regions regions_;
  absl::flat_hash_map<std::string, std::uint32_t> listed_;  // From the key of a value to its place among these.
  std::vector<std::uint32_t> cell_of_piece_;

  std::vector<Count> sizes_;
  std::vector<Extent> extents_;
};

}  // namespace sequoia::datatypes
