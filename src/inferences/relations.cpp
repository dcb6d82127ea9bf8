// Each restriction ∃r.B that may hold gets a class, below those for the parents of B. After classification, the ones
// that are direct parents of a node are neither inherited nor implied by a more specific filler.
//
// Most pairs of r and B need no class. If A ⊑ ∃r.B, then any model of A has an element that r leads to and that is a B.
// So the fillers are first read from the contexts and nodes that the reasoner builds as models.
#include "inferences/relations.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "support/sorted.hpp"

namespace sequoia::inferences {
namespace {

using owl::Kind;
using owl::Term;
using taxonomy::Position;
using taxonomy::Taxonomy;

// By property and node.
std::vector<std::vector<bool>> possible_fillers(const Source& source, const Taxonomy& classes,
                                                std::span<const Term> properties) {
  Extension extension(source);
  absl::flat_hash_map<Term, std::size_t> ranges;
  for (const Term property : properties) {
    const Term range = extension.fresh_class();
    extension.add(Kind::ObjectPropertyRange, {property, range});
    ranges.emplace(range, ranges.size());
  }
  std::vector<std::vector<bool>> fillers(properties.size(), std::vector<bool>(classes.size()));
  const std::function watcher = [&](std::span<const Term> element) {
    for (const Term range : element) {
      if (classes.find(range) != taxonomy::nowhere) continue;
      std::vector<bool>& of_property = fillers[ranges.at(range)];
      of_property[Taxonomy::top] = true;
      for (const Term name : element) {
        if (const Position node = classes.node_of(name); node != taxonomy::nowhere) of_property[node] = true;
      }
    }
  };
  extension.options.element_watcher = &watcher;
  extension.options.model_search = true;
  extension.ask([](reasoner::Reasoner& reasoner) { return reasoner.unsatisfiable_classes(); });
  for (std::vector<bool>& of_property : fillers) taxonomy::mark_reachable(classes.parents(), of_property);
  return fillers;
}

class Restrictions {
 public:
  Restrictions(const Source& source, const Taxonomy& classes)
      : source_(source), classes_(classes), extension_(source) {}

  std::size_t size() const { return meanings_.size(); }

  // The fillers include their ancestors.
  void define(Term property, const std::vector<bool>& fillers) {
    absl::flat_hash_map<Position, Term> names;
    for (Position filler = 0; filler < fillers.size(); ++filler) {
      if (!fillers[filler]) continue;
      names[filler] = extension_.name_above(Kind::ObjectSomeValuesFrom, property, classes_.term(filler));
      meanings_[names[filler]] = {property, filler};
    }
    for (Position filler = 0; filler < fillers.size(); ++filler) {
      if (!fillers[filler]) continue;
      for (const Position parent : classes_.parents()[filler])
        extension_.add(Kind::SubClassOf, {names[filler], names[parent]});
    }
  }

  void add_direct_ones(std::vector<taxonomy::Relation>& relations) {
    const Taxonomy all(source_.terms, extension_.ask([](reasoner::Reasoner& reasoner) { return reasoner.classify(); }));
    const auto add = [&](Position sub, Position above) {
      const auto meaning = meanings_.find(all.term(above));
      if (meaning != meanings_.end()) relations.push_back({sub, meaning->second.first, meaning->second.second});
    };
    // Those that hold for everything are all in one node.
    const std::size_t first = relations.size();
    for (const Position member : all.members(Taxonomy::top)) add(Taxonomy::top, member);
    const std::vector universal(relations.begin() + first, relations.end());
    const auto has_more_specific = [&](const taxonomy::Relation& relation) {
      return std::ranges::any_of(universal, [&](const taxonomy::Relation& other) {
        return other.property == relation.property && contains(classes_.parents()[other.filler], relation.filler);
      });
    };
    relations.erase(std::remove_if(relations.begin() + first, relations.end(), has_more_specific), relations.end());

    for (Position sub = Taxonomy::top + 1; sub < classes_.size(); ++sub) {
      const Position node = classes_.is_node(sub) ? all.node_of(classes_.term(sub)) : taxonomy::nowhere;
      if (node == taxonomy::nowhere) continue;
      for (const Position parent : all.parents()[node]) add(sub, parent);
    }
  }

 private:
  const Source& source_;
  const Taxonomy& classes_;
  Extension extension_;
  absl::flat_hash_map<Term, std::pair<Term, Position>> meanings_;
};

}  // namespace

std::vector<taxonomy::Relation> find_relations(const Source& source, const Taxonomy& classes,
                                               std::span<const Term> properties) {
  std::vector<taxonomy::Relation> relations;
  if (properties.empty()) return relations;
  const std::vector<std::vector<bool>> fillers = possible_fillers(source, classes, properties);
  for (std::size_t next = 0; next < properties.size();) {
    Restrictions batch(source, classes);
    for (; next < properties.size() && batch.size() <= source.options.limits.relation_batch; ++next)
      batch.define(properties[next], fillers[next]);
    if (batch.size() > 0) batch.add_direct_ones(relations);
  }
  return relations;
}

}  // namespace sequoia::inferences
