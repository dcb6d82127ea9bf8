#include "saturation/horn/saturator.hpp"

#include <algorithm>
#include <array>

#include "saturation/horn/verdicts.hpp"
#include "support/sorted.hpp"

namespace sequoia::saturation::horn {
namespace {

// How many contexts Succ may make beyond those of the fillers.
std::size_t core_allowance(const clauses::ClauseSet& clauses, Strategy strategy) {
  constexpr std::size_t for_any_ontology = 2000;
  constexpr std::size_t for_each_concept = 16;
  if (strategy == Strategy::eager) return SIZE_MAX;
  return strategy == Strategy::hybrid ? for_any_ontology + for_each_concept * clauses.concept_count : 0;
}

}  // namespace

Saturator::Saturator(const clauses::ClauseSet& clauses, Strategy strategy)
    : clauses_(clauses),
      strategy_(strategy),
      index_(clauses),
      structure_(clauses, index_),
      bench_(clauses, index_),
      spare_cores_(core_allowance(clauses, strategy)) {
  std::vector<Concept> roots{clauses::top};
  for (const clauses::Individual& individual : clauses.individuals) {
    structure_.add_individual(individual.nominal);
    roots.push_back(individual.nominal);
  }
  add_assertions();
  saturate(roots);
}

// Two individuals are each other's predecessors, so Pred alone carries facts both ways.
void Saturator::add_assertions() {
  std::vector<std::tuple<Concept, Concept, Role>> links;
  for (const auto& [role, subject, object] : clauses_.role_assertions) {
    links.emplace_back(subject, object, role);
    links.emplace_back(object, subject, inverse(role));
  }
  std::ranges::sort(links);
  for (std::size_t i = 0; i < links.size();) {
    const auto [subject, object, role] = links[i];
    Label label = structure_.labels.of(role);
    while (++i < links.size() && std::get<0>(links[i]) == subject && std::get<1>(links[i]) == object) {
      label = structure_.labels.unite(label, structure_.labels.of(std::get<2>(links[i])));
    }
    const ContextId source = structure_.find(subject);
    Edge& edge = structure_[source].edges.emplace_back(Edge{none<DemandId>, none<PortId>});
    attach(source, edge, structure_.port_for(structure_.find(object), label));
  }
  stack_.clear();
}

void Saturator::saturate(std::span<const Concept> queries, Progress* progress) {
  std::vector<ContextId> roots;
  for (const Concept query : queries) {
    const ContextId id = roots.emplace_back(structure_.context_for(query));
    Context& context = structure_[id];
    if (context.users++ == 0 && context.needs_succ) succ_queue_.push_back(id);
    if (!context.started) stack_.push_back(id);
    run();
    if (progress != nullptr) progress->reach(roots.size());
  }
  run_with_succ();
  give_verdicts(roots, clauses_, index_, structure_, bench_);
}

std::span<const Concept> Saturator::facts(Concept name) const {
  const ContextId id = structure_.find(name);
  return id == none<ContextId> ? std::span<const Concept>() : structure_[id].facts;
}

void Saturator::report(Statistics& statistics) const {
  statistics.count("contexts", structure_.size());
  statistics.count("clauses", applied_.facts);
  statistics.count("Core", applied_.core);
  statistics.count("Hyper", applied_.facts - std::min(applied_.facts, applied_.core + applied_.pred));
  statistics.count("Eq", applied_.eq);
  statistics.count("Ineq", applied_.ineq);
  statistics.count("Factor", 0);
  statistics.count("Elim", 0);
  statistics.count("Pred", applied_.pred);
  statistics.count("Succ", applied_.succ);
}

void Saturator::schedule(ContextId id) {
  if (!std::exchange(structure_[id].scheduled, true)) woken_.push_back(id);
}

void Saturator::schedule_succ(ContextId id) {
  if (!std::exchange(structure_[id].needs_succ, true)) succ_queue_.push_back(id);
}

void Saturator::run() {
  while (!stack_.empty() || !woken_.empty()) {
    const ContextId id = stack_.empty() ? woken_.front() : stack_.back();
    stack_.empty() ? woken_.pop_front() : stack_.pop_back();
    const Context& context = structure_[id];
    if (!context.started || context.scheduled || !context.waiting.empty()) activate(id);
  }
}

// Cores grow only when all else is done, since each early one would be a context made in vain.
void Saturator::run_with_succ() {
  while (!succ_queue_.empty()) {
    const ContextId id = succ_queue_.front();
    succ_queue_.pop_front();
    Context& context = structure_[id];
    // An unused context keeps its flag, and is queued again by its next user.
    if (context.users == 0 || !std::exchange(context.needs_succ, false) || context.unsatisfiable) continue;
    succ(id);
    run();
  }
}

void Saturator::activate(ContextId id) {
  Context& context = structure_[id];
  context.scheduled = false;
  if (context.unsatisfiable) return;
  bench_.load(context.facts);

  // Core      A in the core
  //           ─────────────
  //               ⊤ → A
  if (!std::exchange(context.started, true)) {
    bench_.derive(context.core);
    applied_.core += context.core.size();
  }
  if (context.is_individual && !inboxes_.empty()) {
    if (const auto inbox = inboxes_.extract(id)) bench_.derive(inbox.mapped());
  }
  const std::size_t edges_before = context.edges.size();
  for (Edge& edge : context.edges) pred(edge);
  settle(id);
  store(id, context.edges.size() != edges_before);
}

// Alternates Hyper and new edges in the loaded context until neither adds a fact.
void Saturator::settle(ContextId id) {
  Context& context = structure_[id];
  stack_.push_back(id);
  const std::size_t depth = stack_.size();
  for (const DemandId demand : std::exchange(context.waiting, {})) connect(id, demand);
  while (bench_.has_work() && !bench_.holds(clauses::bottom)) {
    triggered_.clear();
    bench_.hyper(triggered_);
    for (const std::uint32_t existential : triggered_) connect(id, id_at<DemandId>(existential));
  }
  if (stack_.size() == depth) stack_.pop_back();
}

// Pred      u –S→ v      S(y,x) → B(y) in v
//           ───────────────────────────────
//                   ⊤ → B(x) in u
void Saturator::pred(Edge& edge) {
  const Port& port = structure_[edge.port];
  const std::size_t before = bench_.fresh_facts().size();
  if (edge.consequences_taken == 0 && structure_.labels.clashes(port.label)) bench_.derive(clauses::bottom);
  bench_.derive(std::span(port.consequences).subspan(edge.consequences_taken));
  edge.consequences_taken = static_cast<std::uint32_t>(port.consequences.size());
  applied_.pred += bench_.fresh_facts().size() - before;
}

// Unloads the context, and tells those whom its changes concern.
void Saturator::store(ContextId id, bool edges_changed) {
  Context& context = structure_[id];
  const std::span<const Concept> fresh = bench_.fresh_facts();
  const bool looks_further = bench_.saw(Index::looks_down);
  context.looks_down |= looks_further;
  context.unsatisfiable = bench_.holds(clauses::bottom);
  bench_.unload();
  if (fresh.empty() && !edges_changed) return;

  applied_.facts += fresh.size();
  context.facts.reserve(context.facts.size() + fresh.size());
  append(context.facts, fresh);
  if (context.unsatisfiable) {
    context.facts = {clauses::bottom};
    context.edges = {};
    context.waiting = {};
  }

  const bool counts = !clauses_.at_most.empty();
  if (!context.edges.empty() && (counts || looks_further || (edges_changed && context.looks_down))) schedule_succ(id);
  for (const auto& [label, port_id] : context.ports) {
    Port& port = structure_[port_id];
    if (structure_.update(port)) {
      for (const ContextId predecessor : port.predecessors) schedule(predecessor);
    }
    if (counts && !(structure_.labels.bounds(label).empty() &&
                    structure_.labels.bounds(structure_.labels.inverse(label)).empty())) {
      for (const ContextId predecessor : port.predecessors) schedule_succ(predecessor);
    }
  }
}

}  // namespace sequoia::saturation::horn
