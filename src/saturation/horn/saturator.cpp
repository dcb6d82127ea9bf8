#include "saturation/horn/saturator.hpp"

#include <algorithm>
#include <array>

#include "support/sorted.hpp"

namespace sequoia::saturation::horn {
namespace {

// How many contexts Succ may make beyond those of the fillers.
std::size_t core_allowance(const clauses::ClauseSet& clauses, Strategy strategy, const Limits& limits) {
  if (strategy == Strategy::eager) return SIZE_MAX;
  return strategy == Strategy::hybrid ? limits.spare_cores + limits.spare_cores_per_concept * clauses.concept_count : 0;
}

}  // namespace

Saturator::Saturator(const clauses::ClauseSet& clauses, Strategy strategy, const Limits& limits, Progress* progress)
    : clauses_(clauses),
      strategy_(strategy),
      progress_(progress),
      index_(clauses, limits),
      structure_(clauses, index_),
      individuals_(clauses),
      bench_(clauses, index_),
      judge_(clauses, index_, structure_, individuals_, bench_),
      spare_cores_(core_allowance(clauses, strategy, limits)),
      doubtful_cores_(strategy == Strategy::hybrid ? limits.doubtful_cores : SIZE_MAX),
      key_tables_(clauses.keys.size(), clauses::KeyTable(limits)),
      matcher_(clauses, structure_.labels, *this) {
  saturate_individuals();
  saturate(std::array{clauses::top});
}

void Saturator::saturate_individuals() {
  for (std::size_t i = 0; i < individuals_.size(); ++i) schedule(id_at<ContextId>(i));
  for (const auto& [role, subject, object] : clauses_.role_assertions) {
    link(individuals_.find(subject), structure_.labels.of(role), individuals_.find(object));
  }
  run();
  run_with_succ();
  if (!clauses_.disjoint_roles.empty()) {
    for (std::size_t i = 0; i < individuals_.size(); ++i) check_disjoint_roles(id_at<ContextId>(i));
    run();
  }
  judge_.judge_individuals();
  individuals_are_final_ = true;
}

ContextId Saturator::context_of(Concept name) const {
  const ContextId individual = individuals_.find(name);
  return individual == none<ContextId> ? structure_.find(name) : individual;
}

void Saturator::saturate(std::span<const Concept> queries) {
  std::vector<ContextId> roots;
  for (const Concept query : queries) {
    if (individuals_.find(query) != none<ContextId>) continue;
    const ContextId id = roots.emplace_back(structure_.context_for(query));
    Context& context = structure_[id];
    if (context.users++ == 0 && context.needs_succ) succ_queue_.push_back(id);
    if (!context.started) stack_.push_back(id);
    run();
    if (progress_ != nullptr) progress_->reach(roots.size());
  }
  run_with_succ();
  judge_.judge(roots);
}

std::span<const Concept> Saturator::facts(Concept name) const {
  const ContextId id = context_of(name);
  return id == none<ContextId> ? std::span<const Concept>() : structure_[id].facts;
}

std::vector<std::pair<Role, Concept>> Saturator::links(Concept nominal) {
  std::vector<std::pair<Role, Concept>> result;
  for (const auto [label, other] : individuals_[context_of(nominal)].links) {
    const Concept name = clauses_.individuals[index(individuals_.find(other))].nominal;
    for (const Role role : structure_.labels.members(label)) result.emplace_back(role, name);
  }
  sort_unique(result);
  return result;
}

void Saturator::report(Statistics& statistics) const {
  statistics.count("contexts", structure_.size());
  statistics.count("clauses", applied_.facts);
  statistics.count("Core", applied_.core);
  statistics.count("Hyper", applied_.hyper);
  statistics.count("Eq", applied_.eq);
  statistics.count("Ineq", applied_.ineq);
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
  while (true) {
    for (const auto& [first, second] : std::exchange(equalities_, {})) merge_individuals(first, second);
    if (stack_.empty() && woken_.empty()) return;
    stop_if_asked(progress_);
    const ContextId id = stack_.empty() ? woken_.front() : stack_.back();
    stack_.empty() ? woken_.pop_front() : stack_.pop_back();
    const Context& context = structure_[id];
    if (!context.started || context.scheduled || !context.waiting.empty()) activate(id);
  }
}

// Cores grow only when all else is done, since each early one would be a context made in vain.
void Saturator::run_with_succ() {
  const std::size_t contexts_before = structure_.size();
  bool has_doubts = false;
  while (!succ_queue_.empty()) {
    // The search would only make the same neighbours again.
    if (structure_.size() - contexts_before > doubtful_cores_ && !std::exchange(has_doubts, true))
      judge_.mark_doubtful();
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
  if (individuals_.contains(id)) bench_.derive(std::exchange(individuals_[id].inbox, {}));
  if (context.is_copy()) take_from_individuals(context);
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
    const std::size_t before = bench_.fresh_facts().size();
    bench_.hyper(triggered_);
    applied_.hyper += bench_.fresh_facts().size() - before;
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
  const bool is_special = bench_.saw(Index::has_bounds) || bench_.saw(Index::is_nominal);
  context.looks_down |= looks_further;
  context.unsatisfiable = bench_.holds(clauses::bottom);
  bench_.unload();

  applied_.facts += fresh.size();
  if (!individuals_.contains(id)) context.facts.reserve(context.facts.size() + fresh.size());
  append(context.facts, fresh);
  if (context.unsatisfiable) {
    context.facts = {clauses::bottom};
    context.edges = {};
    context.waiting = {};
  } else if (is_special) {
    for (const Concept fact : fresh) {
      if (index_.has(fact, Index::has_bounds)) append(context.bounds, index_.bounds[index(fact)]);
      if (index_.has(fact, Index::is_nominal) && !individuals_.contains(id)) become_copy(id, fact);
    }
  }
  if (individuals_.contains(id) && !context.unsatisfiable) tell_others(id, fresh);
  if (context.is_copy()) give_to_individual(context);
  if (fresh.empty() && !edges_changed) return;

  const bool counts = !clauses_.at_most.empty();
  if (!context.edges.empty() && (counts || looks_further || (edges_changed && context.looks_down))) schedule_succ(id);
  tell_predecessors(context);
}

void Saturator::tell_predecessors(const Context& context) {
  for (const auto& [label, port_id] : context.ports) {
    Port& port = structure_[port_id];
    if (structure_.update(port)) {
      for (const ContextId predecessor : port.predecessors) schedule(predecessor);
    }
    if (!clauses_.at_most.empty() && !(structure_.labels.bounds(label).empty() &&
                                       structure_.labels.bounds(structure_.labels.inverse(label)).empty())) {
      for (const ContextId predecessor : port.predecessors) schedule_succ(predecessor);
    }
  }
}

}  // namespace sequoia::saturation::horn
