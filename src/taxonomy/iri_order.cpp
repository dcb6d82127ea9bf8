#include "taxonomy/iri_order.hpp"

#include <endian.h>

#include <algorithm>
#include <cstdint>
#include <cstring>

namespace sequoia::taxonomy {
namespace {

constexpr std::size_t key_bytes = sizeof(std::uint64_t);

// Eight bytes of "IRI>", padded with zeros, as a number that compares as they do.
std::uint64_t key_at(std::string_view iri, std::size_t offset) {
  char bytes[key_bytes] = {};
  if (offset + key_bytes <= iri.size()) {
    std::memcpy(bytes, iri.data() + offset, key_bytes);
  } else if (offset <= iri.size()) {
    bytes[iri.copy(bytes, key_bytes, offset)] = '>';
  }
  std::uint64_t key = 0;
  std::memcpy(&key, bytes, key_bytes);
  return be64toh(key);
}

}  // namespace

bool line_less(std::string_view left, std::string_view right) {
  const std::size_t shared = std::min(left.size(), right.size());
  if (const int order = left.compare(0, shared, right, 0, shared); order != 0) return order < 0;
  const auto next = [&](std::string_view iri) -> unsigned char { return shared < iri.size() ? iri[shared] : '>'; };
  return next(left) < next(right);
}

// IRIs share long prefixes, which comparing them whole would read again and again. This sorts by eight bytes at a time,
// and looks further only within runs that are still equal.
std::vector<Position> line_order(std::span<const std::string_view> iris) {
  struct Entry {
    std::uint64_t key;
    Position position;
  };
  struct Run {
    std::span<Entry> entries;
    std::size_t offset;
  };
  const auto by_key = [](const Entry& left, const Entry& right) { return left.key < right.key; };

  std::vector<Entry> entries(iris.size());
  for (Position position = 0; position < iris.size(); ++position) entries[position].position = position;
  std::vector<Run> runs{{entries, 0}};
  while (!runs.empty()) {
    const Run run = runs.back();
    runs.pop_back();
    for (Entry& entry : run.entries) entry.key = key_at(iris[entry.position], run.offset);
    const auto end = run.entries.end();
    if (!std::is_sorted(run.entries.begin(), end, by_key)) std::sort(run.entries.begin(), end, by_key);
    for (auto first = run.entries.begin(); first != end;) {
      const auto last = std::find_if(first, end, [&](const Entry& entry) { return entry.key != first->key; });
      if (last - first > 1 && first->key != 0) runs.push_back({{first, last}, run.offset + key_bytes});
      first = last;
    }
  }

  std::vector<Position> order(iris.size());
  std::transform(entries.begin(), entries.end(), order.begin(), [](const Entry& entry) { return entry.position; });
  return order;
}

}  // namespace sequoia::taxonomy
