#include "reasoner/classification.hpp"

#include <algorithm>

#include "reasoner/told_classes.hpp"
#include "support/sorted.hpp"

namespace sequoia::reasoner {
namespace {

// For named concepts. owl:Thing is at position 0, and bottom has none.
std::uint32_t position_of(Concept name) { return index(name) - 1; }
Concept concept_at(std::uint32_t position) { return id_at<Concept>(position + 1); }

// Writes rows that generate the relation. Leaving out all that is above one strict subsumer keeps them short.
class RowWriter {
 public:
  RowWriter(const clauses::ClauseSet& clauses, const Stages& stages, std::span<const Concept> queries)
      : clauses_(clauses),
        stages_(stages),
        sizes_(clauses.concept_count),
        covered_for_(clauses.concept_count, none<Concept>) {
    for (const Concept query : queries)
      sizes_[index(query)] = static_cast<std::uint32_t>(stages.subsumers(query).size());
  }

  void write(Concept name, std::vector<std::uint32_t>& rows) {
    named_.clear();
    Concept lowest = none<Concept>;
    std::uint32_t largest = 0;
    for (const Concept subsumer : stages_.subsumers(name)) {
      if (subsumer == name || !clauses_.is_named(subsumer)) continue;
      named_.push_back(subsumer);
      // A smaller size rules out a cycle of classes that each leave their subsumers to the next.
      if (const std::uint32_t size = sizes_[index(subsumer)]; size > largest && size < sizes_[index(name)]) {
        lowest = subsumer;
        largest = size;
      }
    }
    if (lowest != none<Concept>) {
      for (const Concept above : stages_.subsumers(lowest)) {
        if (index(above) < covered_for_.size()) covered_for_[index(above)] = name;
      }
    }
    for (const Concept subsumer : named_) {
      if (subsumer == lowest || covered_for_[index(subsumer)] != name) rows.push_back(position_of(subsumer));
    }
  }

 private:
  const clauses::ClauseSet& clauses_;
  const Stages& stages_;
  std::vector<std::uint32_t> sizes_;
  std::vector<Concept> covered_for_;
  std::vector<Concept> named_;
};

}  // namespace

taxonomy::Subsumptions classify(const clauses::ClauseSet& clauses, Stages& stages, Stages::Wanted wanted,
                                const Options& options) {
  taxonomy::Subsumptions result;
  result.classes = {owl::thing};
  append(result.classes, clauses.classes);
  result.unsatisfiable.resize(result.classes.size());

  ToldClasses told(clauses);
  if (!options.horn_first || options.element_watcher != nullptr) append(told.others, std::exchange(told.solved, {}));
  std::vector<Concept> queries{clauses.thing};
  append(queries, told.others);
  const bool possible = stages.individuals_are_consistent();
  if (possible) stages.settle(queries, wanted);
  stages.show_contexts();
  if (!possible || stages.is_unsatisfiable(clauses.thing)) {
    result.unsatisfiable.flip();
    result.row_starts.resize(result.classes.size() + 1);
    return result;
  }

  const StageTimer timer(options.statistics, "collect subsumers");
  std::vector<bool> was_asked(result.classes.size());
  for (const Concept query : told.others) {
    was_asked[position_of(query)] = true;
    result.unsatisfiable[position_of(query)] = stages.is_unsatisfiable(query);
  }
  for (const Concept name : told.solved) {
    result.unsatisfiable[position_of(name)] = std::ranges::any_of(
        told.parents[index(name)], [&](Concept parent) -> bool { return result.unsatisfiable[position_of(parent)]; });
  }
  if (wanted == Stages::Wanted::satisfiability) return result;

  RowWriter writer(clauses, stages, queries);
  writer.write(clauses.thing, result.rows);
  result.row_starts.push_back(result.rows.size());
  for (std::uint32_t position = 1; position < result.classes.size(); ++position) {
    if (was_asked[position] && !result.unsatisfiable[position]) {
      writer.write(concept_at(position), result.rows);
    } else if (!result.unsatisfiable[position]) {
      for (const Concept parent : told.parents[index(concept_at(position))]) result.rows.push_back(position_of(parent));
    }
    result.row_starts.push_back(result.rows.size());
  }
  return result;
}

}  // namespace sequoia::reasoner
