// The rules of table 9.1 in the thesis: H for the implications, P for what a successor sends back, and S for new edges.
#include "width/decomposition.hpp"

#include <absl/container/flat_hash_map.h>

#include <deque>

#include "support/budget.hpp"
#include "support/sorted.hpp"
#include "width/treewidth.hpp"

namespace sequoia::width {
namespace {

using clauses::Concept;
using clauses::Restriction;
using clauses::Role;
using clauses::Universal;

enum class Level : std::uint8_t { absent, possible, known };

struct Context;

struct Edge {
  Context* source;
  const Restriction* existential;
  Context* target;
};

struct Context {
  absl::flat_hash_map<Concept, Level> literals;
  std::size_t known = 0;
  // The implications that lack this atom at this level, and have all those before it.
  absl::flat_hash_map<std::pair<Concept, Level>, std::vector<std::uint32_t>> waiting;
  absl::flat_hash_map<Role, std::vector<const Universal*>> universals;  // But for those of top.
  std::vector<Edge> outgoing;                                           // The latest for each existential.
  absl::flat_hash_map<Role, std::vector<Edge>> incoming;                // By each role that leads back.
  bool needs_edges = false;

  Level level(Concept literal) const {
    const auto found = literals.find(literal);
    return found == literals.end() ? Level::absent : found->second;
  }
  std::size_t width() const { return literals.size() - known; }
};

class Decomposition {
 public:
  Decomposition(const clauses::ClauseSet& clauses, saturation::Strategy strategy, const Limits& limits)
      : clauses_(clauses), is_eager_(strategy == saturation::Strategy::eager), budget_(limits.decomposition_steps) {
    std::vector<Lists<const Restriction*>::Entry> existentials;
    for (const Restriction& one : clauses.at_least) existentials.emplace_back(index(one.trigger), &one);
    existentials_ = {clauses.concept_count, existentials};

    std::vector<Lists<const Universal*>::Entry> universals;
    std::vector<Lists<const Universal*>::Entry> ranges;
    for (const Universal& one : clauses.universals) {
      if (one.trigger == clauses::top) ranges.emplace_back(index(one.role), &one);
      if (one.trigger != clauses::top) universals.emplace_back(index(one.trigger), &one);
    }
    universals_ = {clauses.concept_count, universals};
    ranges_ = {clauses.role_count(), ranges};

    // Names of expressions have the higher numbers, and are in fewer contexts.
    std::vector<Lists<std::uint32_t>::Entry> entries;
    for (std::uint32_t clause = 0; clause < clauses.bodies.size(); ++clause)
      entries.emplace_back(index(clauses.bodies[clause].back()), clause);
    implications_ = {clauses.concept_count, entries};
  }

  Shape run() {
    Shape shape;
    try {
      build();
    } catch (const OutOfBudget&) {
      shape.is_whole = false;
    }
    std::vector<const Context*> widest;
    for (const Context& context : contexts_) widest.push_back(&context);
    std::ranges::stable_sort(widest, std::greater(), &Context::width);
    shape.length = contexts_.size();
    shape.width = widest.empty() ? 0 : widest[0]->width();
    if (!shape.is_whole) return shape;
    for (const Context* context : widest) {
      if (context->width() > shape.refined_width) shape.refined_width = std::max(shape.refined_width, refine(*context));
    }
    return shape;
  }

 private:
  struct Addition {
    Context* context;
    Concept literal;
    Level level;
  };

  void build() {
    for (std::uint32_t name = clauses::first_named_concept; name < clauses_.named_end(); ++name) {
      context_with({clauses::top, id_at<Concept>(name)});
      propagate();
    }
    for (; !without_edges_.empty(); without_edges_.pop_front()) {
      Context& context = *without_edges_.front();
      context.needs_edges = false;
      for (std::size_t edge = 0; edge < context.outgoing.size(); ++edge) connect(context, edge);
      propagate();
    }
  }

  Context& context_with(std::vector<Concept> core) {
    sort_unique(core);
    const auto [entry, is_new] = by_core_.try_emplace(core);
    if (!is_new) return *entry->second;
    entry->second = &contexts_.emplace_back();
    for (const Concept literal : core) add(*entry->second, literal, Level::known);
    return *entry->second;
  }

  void add(Context& context, Concept literal, Level level) {
    budget_.spend(1);
    if (literal == clauses::bottom) return;
    Level& old = context.literals[literal];
    if (old == Level::absent) agenda_.push_back({&context, literal, Level::possible});
    if (old != Level::known && level == Level::known) {
      agenda_.push_back({&context, literal, level});
      ++context.known;
    }
    old = std::max(old, level);
  }

  void propagate() {
    while (!agenda_.empty()) {
      const auto [context, literal, level] = agenda_.back();
      agenda_.pop_back();
      budget_.spend(4);
      for (const std::uint32_t clause : implications_[index(literal)]) imply(*context, clause, level);
      if (auto waiting = context->waiting.extract({literal, level})) {
        for (const std::uint32_t clause : waiting.mapped()) imply(*context, clause, level);
      }
      for (const Restriction* existential : existentials_[index(literal)]) {
        if (level == Level::possible) context->outgoing.push_back({context, existential, nullptr});
      }
      for (const Universal* universal : universals_[index(literal)]) {
        if (level == Level::possible) context->universals[universal->role].push_back(universal);
        const auto edges = context->incoming.find(universal->role);
        if (edges == context->incoming.end()) continue;
        for (const Edge& edge : edges->second) send_back(edge, *universal);
      }
      if (!existentials_[index(literal)].empty() || !universals_[index(literal)].empty()) {
        if (!std::exchange(context->needs_edges, true)) without_edges_.push_back(context);
      }
    }
  }

  // H
  void imply(Context& context, std::uint32_t clause, Level level) {
    const std::span<const Concept> heads = clauses_.heads[clause];
    if (level == Level::known && heads.size() != 1) return;
    for (const Concept atom : clauses_.bodies[clause]) {
      budget_.spend(1);
      if (context.level(atom) < level) return context.waiting[{atom, level}].push_back(clause);
    }
    for (const Concept head : heads) add(context, head, level);
  }

  // P
  void send_back(const Edge& edge, const Universal& universal) {
    add(*edge.source, universal.filler,
        std::min(edge.source->level(edge.existential->trigger), edge.target->level(universal.trigger)));
  }

  template <typename Visit>
  void for_each_universal(const Context& context, Role along, const Visit& visit) const {
    for (const Role role : clauses_.super_roles[index(along)]) {
      if (context.level(clauses::top) == Level::known) {
        for (const Universal* universal : ranges_[index(role)]) visit(*universal);
      }
      if (const auto own = context.universals.find(role); own != context.universals.end()) {
        for (const Universal* universal : own->second) visit(*universal);
      }
    }
  }

  // S. What comes back is sent again each time, since the existential may have become known.
  void connect(Context& context, std::size_t position) {
    Edge& edge = context.outgoing[position];
    const auto [trigger, role, filler, count] = *edge.existential;
    const bool is_value = clauses_.leads_to_values[index(role)];
    std::vector<Concept> core;
    if (!is_value) core.push_back(clauses::top);
    if (filler != clauses::top) core.push_back(filler);
    std::vector<Concept> possible;
    for_each_universal(context, role, [&](const Universal& universal) {
      budget_.spend(1);
      possible.push_back(universal.filler);
      if (is_eager_ && context.level(universal.trigger) == Level::known) core.push_back(universal.filler);
    });
    std::erase(possible, clauses::bottom);
    const auto is_there = [&](Concept literal) { return edge.target->level(literal) != Level::absent; };
    if (edge.target == nullptr || !std::ranges::all_of(possible, is_there)) {
      Context& target = context_with(core);
      if (std::exchange(edge.target, &target) != &target) {
        for (const Role back : clauses_.super_roles[index(inverse(role))]) target.incoming[back].push_back(edge);
      }
      for (const Concept literal : possible) add(target, literal, Level::possible);
    }
    budget_.spend(8);
    for_each_universal(*edge.target, inverse(role), [&](const Universal& universal) { send_back(edge, universal); });
  }

  // The hypergraph of definition 10.9.
  std::size_t refine(const Context& context) {
    std::vector<Concept> unknown;
    for (const auto& [literal, level] : context.literals) {
      if (level == Level::possible) unknown.push_back(literal);
    }
    // This keeps the graph's matrix under 50 MB.
    if (!budget_.has(unknown.size() * unknown.size() / 4)) return unknown.size();
    std::ranges::sort(unknown);
    Hypergraph graph(unknown);
    try {
      add_clauses(context, graph);
      for (const Edge& edge : context.outgoing) graph.add(literals_along(edge, true));
      for (const auto& [back, edges] : context.incoming) {
        for (const Edge& edge : edges) {
          if (back == inverse(edge.existential->role)) graph.add(literals_along(edge, false));
        }
      }
      return graph.largest_bag(budget_);
    } catch (const OutOfBudget&) {
      return unknown.size();
    }
  }

  void add_clauses(const Context& context, Hypergraph& graph) {
    const auto is_possible = [&](Concept atom) { return context.level(atom) != Level::absent; };
    for (const auto& [literal, level] : context.literals) {
      budget_.spend(1 + implications_[index(literal)].size());
      for (const std::uint32_t clause : implications_[index(literal)]) {
        if (!std::ranges::all_of(clauses_.bodies[clause], is_possible)) continue;
        std::vector<Concept> atoms(clauses_.bodies[clause].begin(), clauses_.bodies[clause].end());
        append(atoms, clauses_.heads[clause]);
        graph.add(atoms);
      }
    }
    budget_.spend(clauses_.disjoint_groups.total());
    for (std::uint32_t group = 0; group < clauses_.disjoint_groups.size(); ++group)
      graph.add(clauses_.disjoint_groups[group]);
  }

  // Those that P needs together at one end of an edge.
  std::vector<Concept> literals_along(const Edge& edge, bool at_source) {
    std::vector<Concept> literals{at_source ? edge.existential->trigger : edge.existential->filler};
    for_each_universal(*edge.source, edge.existential->role,
                       [&](const Universal& down) { literals.push_back(at_source ? down.trigger : down.filler); });
    for_each_universal(*edge.target, inverse(edge.existential->role),
                       [&](const Universal& up) { literals.push_back(at_source ? up.filler : up.trigger); });
    budget_.spend(literals.size());
    return literals;
  }

  const clauses::ClauseSet& clauses_;
  bool is_eager_;
  Budget budget_;
  Lists<const Restriction*> existentials_;
  Lists<const Universal*> universals_;
  Lists<const Universal*> ranges_;  // The universals of top, by role.
  Lists<std::uint32_t> implications_;

  std::deque<Context> contexts_;
  absl::flat_hash_map<std::vector<Concept>, Context*> by_core_;
  std::vector<Addition> agenda_;
  std::deque<Context*> without_edges_;
};

}  // namespace

Shape decompose(const clauses::ClauseSet& clauses, saturation::Strategy strategy, const Limits& limits) {
  return Decomposition(clauses, strategy, limits).run();
}

}  // namespace sequoia::width
