#include "normalise/normalise.hpp"

#include <algorithm>
#include <cassert>
#include <map>

#include "datatypes/lower.hpp"
#include "normalise/chain_elimination.hpp"
#include "normalise/clause_builder.hpp"
#include "normalise/clausifier.hpp"
#include "normalise/joins.hpp"
#include "normalise/long_paths.hpp"
#include "normalise/loops.hpp"
#include "normalise/observed_roles.hpp"
#include "normalise/prune.hpp"
#include "normalise/translator.hpp"
#include "normalise/value_keys.hpp"
#include "owl/signature.hpp"
#include "support/sorted.hpp"

namespace sequoia::normalise {
namespace {

using clauses::ClauseSet;
using owl::Kind;
using owl::Term;

// For each term, whether it has a cardinality that is too large. Empty if none has.
std::vector<bool> oversized_terms(const owl::Terms& terms, const std::vector<bool>& occurs, std::uint64_t largest) {
  std::vector<bool> oversized;
  for (std::uint32_t position = 0; position < occurs.size(); ++position) {
    const Term term = id_at<Term>(position);
    if (terms.kind(term) == Kind::Number && occurs[position] && terms.value(term) > largest) {
      oversized.resize(occurs.size());
      oversized[position] = true;
    } else if (!oversized.empty()) {
      oversized[position] =
          std::ranges::any_of(terms.operands(term), [&](Term operand) -> bool { return oversized[index(operand)]; });
    }
  }
  return oversized;
}

class Normaliser {
 public:
  Normaliser(const owl::Terms& terms, std::span<const Term> axioms, Term first_rewritten, owl::Omissions& omissions,
             const Limits& limits)
      : terms_(terms),
        axioms_(axioms),
        first_rewritten_(first_rewritten),
        omissions_(omissions),
        limits_(limits),
        occurs_(owl::occurring_terms(terms, axioms)),
        roles_(terms, axioms, occurs_, out_),
        translator_(terms, axioms, occurs_, roles_, expressions_, out_),
        clausifier_(expressions_, out_),
        joins_(terms, roles_, expressions_, translator_, clausifier_, out_) {}

  ClauseSet run(const rules::Program& program, owl::Version version, Origins* origins) {
    const std::vector<bool> oversized = oversized_terms(terms_, occurs_, limits_.largest_cardinality);
    for (const Term axiom : axioms_) {
      if (!oversized.empty() && oversized[index(axiom)]) {
        omissions_.add("cardinality above 2^40", terms_, axiom);
      } else {
        const std::uint32_t first_concept = out_.concept_count;
        const std::uint32_t first_clause = out_.heads.size();
        add_axiom(axiom);
        note_simple_roles(axiom);
        if (origins != nullptr) note_origins(axiom, first_concept, first_clause, *origins);
      }
    }
    joins_.add_rules(program);
    define_built_in_properties();
    clausifier_.finish();
    note_simple_roles(none<Term>);
    compile_roles(version);
    find_observed_names(out_);
    return std::move(out_);
  }

 private:
  Expression expression(Term term) { return translator_.expression(term); }
  Expression some(Role role, Expression filler) { return expressions_.at_least(1, role, filler); }
  void include(Expression sub, Expression super) { clausifier_.add_inclusion(sub, super); }

  void add_axiom(Term axiom) {
    const Kind kind = terms_.kind(axiom);
    const std::span<const Term> operands = terms_.operands(axiom);
    switch (kind) {
      case Kind::SubClassOf:
        return include(expression(operands[0]), expression(operands[1]));
      case Kind::EquivalentClasses:
        return add_equivalence(translator_.expressions(operands));
      case Kind::DisjointClasses:
      case Kind::DifferentIndividuals:
        return clausifier_.add_disjointness(translator_.expressions(operands));
      case Kind::DisjointUnion: {
        const ExpressionList parts = translator_.expressions(operands.subspan(1));
        add_equivalence({expression(operands[0]), expressions_.any_of(parts)});
        return clausifier_.add_disjointness(parts);
      }
      case Kind::ClassAssertion:
        return include(expression(operands[1]), expression(operands[0]));
      case Kind::ObjectPropertyAssertion:
        return out_.role_assertions.push_back(
            {roles_.role(operands[0]), translator_.nominal(operands[1]), translator_.nominal(operands[2])});
      case Kind::NegativeObjectPropertyAssertion:
        return include(expression(operands[1]), ~some(roles_.role(operands[0]), expression(operands[2])));
      case Kind::HasKey:
        return joins_.add_key(operands);
      case Kind::DisjointObjectProperties:
        return add_disjoint_roles(operands);
      default:
        if (kind >= Kind::ObjectPropertyDomain && kind <= Kind::TransitiveObjectProperty) {
          add_property_axiom(kind, roles_.role(operands[0]), operands.back());
        }
    }
  }

  void add_equivalence(ExpressionList members) {
    // Atoms have the lowest numbers, and make the best go-between.
    std::ranges::sort(members);
    for (const Expression member : std::span(members).subspan(1)) clausifier_.add_equivalence(members[0], member);
  }

  void add_disjoint_roles(std::span<const Term> properties) {
    for (std::size_t i = 0; i < properties.size(); ++i) {
      for (const Term other : properties.first(i)) {
        out_.disjoint_roles.emplace_back(roles_.role(other), roles_.role(properties[i]));
      }
    }
  }

  void add_property_axiom(Kind kind, Role role, Term last_operand) {
    switch (kind) {
      case Kind::ObjectPropertyDomain:
        return include(some(role, everything), expression(last_operand));
      case Kind::ObjectPropertyRange:
        return include(everything, ~some(role, ~expression(last_operand)));
      case Kind::FunctionalObjectProperty:
        return include(everything, ~expressions_.at_least(2, role, everything));
      case Kind::InverseFunctionalObjectProperty:
        return include(everything, ~expressions_.at_least(2, roles_.canonical(inverse(role)), everything));
      case Kind::ReflexiveObjectProperty:
        return include(everything, expressions_.self(role));
      case Kind::IrreflexiveObjectProperty:
        return include(expressions_.self(role), nothing);
      case Kind::AsymmetricObjectProperty:
        return static_cast<void>(out_.disjoint_roles.emplace_back(role, inverse(role)));
      default:
        return;
    }
  }

  void define_built_in_properties() {
    if (occurs_[index(owl::bottom_object_property)]) {
      include(some(roles_.role(owl::bottom_object_property), everything), nothing);
    }
    if (roles_.hub() != none<Role>) {
      out_.individuals.push_back({fresh_concept(out_), true});
      include(everything, some(roles_.hub(), expressions_.atom(out_.individuals.back().nominal)));
    }
  }

  // A small hierarchy is listed whole, as `sequoia clauses` shows it.
  std::vector<bool> properties_to_list() const {
    std::vector<bool> listed = observed_properties(out_);
    for (const PendingUniversal& universal : clausifier_.universals()) listed[index(universal.role) / 2] = true;
    if (listed.size() <= limits_.fully_listed_properties) listed.assign(listed.size(), true);
    return listed;
  }

  void compile_roles(owl::Version version) {
    roles_.list_super_roles(properties_to_list());
    std::vector<Role> edge_roles = clausifier_.demanded_loops();
    for (const clauses::Restriction& restriction : out_.at_least) edge_roles.push_back(restriction.role);
    for (const clauses::RoleAssertion& assertion : out_.role_assertions) edge_roles.push_back(assertion.role);
    for (const clauses::Rule& rule : out_.rules) {
      for (const clauses::Rule::Atom& atom : rule.head) {
        if (atom.kind == clauses::Rule::Atom::Kind::link) edge_roles.push_back(id_at<Role>(atom.symbol));
      }
    }
    RoleAutomata automata(roles_, out_, edge_roles, limits_);
    for (const Role role : eliminate_chains(clausifier_.universals(), automata, out_)) {
      omissions_.add("irregular property chains", terms_, chain_behind(role, automata));
    }
    find_nominals();
    if (version == owl::Version::weaker || !forbid_long_paths(clausifier_.tested_loops(), automata, out_))
      check_simplicity(automata);

    // An edge between individuals may be a loop without any axiom that demands one.
    std::vector<Role> loop_seeds = clausifier_.demanded_loops();
    if (!out_.role_assertions.empty() || !out_.rules.empty() || out_.has_nominals())
      append(loop_seeds, clausifier_.tested_loops());
    spell_out_loops(loop_seeds, out_);
  }

  // One that leads to the role, and has an irregular step.
  Term chain_behind(Role role, const RoleAutomata& automata) const {
    const auto is_irregular = [&](Term property) { return !automata.is_exact(roles_.role(property)); };
    const auto found = std::ranges::find_if(axioms_, [&](Term axiom) {
      if (terms_.kind(axiom) != Kind::SubObjectPropertyOf) return false;
      const Term chain = terms_.operand(axiom, 0);
      const Role result = roles_.role(terms_.operand(axiom, 1));
      return terms_.kind(chain) == Kind::ObjectPropertyChain &&
             std::ranges::any_of(terms_.operands(chain), is_irregular) &&
             (out_.is_sub_role(result, role) || out_.is_sub_role(inverse(result), role));
    });
    return found != axioms_.end() ? *found : out_.properties[index(role) / 2];
  }

  void note_origins(Term axiom, std::uint32_t first_concept, std::uint32_t first_clause, Origins& origins) const {
    for (std::uint32_t name = first_concept; name < out_.concept_count; ++name)
      origins.push_back({id_at<Concept>(name), axiom});
    for (std::uint32_t clause = first_clause; clause < out_.heads.size(); ++clause) {
      for (const Concept head : out_.heads[clause]) {
        if (out_.heads[clause].size() > 1 && index(head) < first_concept) origins.push_back({head, axiom});
      }
    }
  }

  // Those that the clauses since the last call need to be simple.
  void note_simple_roles(Term axiom) {
    const auto note = [&](Role role) { must_be_simple_.try_emplace(role, axiom); };
    const std::vector<Role>& loops = clausifier_.tested_loops();
    for (; noted_.loops < loops.size(); ++noted_.loops) note(loops[noted_.loops]);
    for (; noted_.bounds < out_.at_most.size(); ++noted_.bounds) note(out_.at_most[noted_.bounds].role);
    for (; noted_.pairs < out_.disjoint_roles.size(); ++noted_.pairs) {
      note(out_.disjoint_roles[noted_.pairs].first);
      note(out_.disjoint_roles[noted_.pairs].second);
    }
  }

  // The restrictions stay, and bind the single edges of the role. That is sound, but misses the longer paths.
  void check_simplicity(const RoleAutomata& automata) {
    for (const auto& [role, axiom] : must_be_simple_) {
      if (automata.is_simple(role)) continue;
      omissions_.add(owl::bracketed::non_simple, terms_,
                     axiom < first_rewritten_ ? axiom : out_.properties[index(role) / 2]);
    }
  }

  // A nominal that is only ever tested for cannot spread from its individual to anything else.
  void find_nominals() {
    if (out_.individuals.empty()) return;
    std::vector<bool> derivable(out_.concept_count);
    for (std::uint32_t i = 0; i < out_.heads.size(); ++i) {
      for (const Concept name : out_.heads[i]) derivable[index(name)] = true;
    }
    for (const clauses::Restriction& restriction : out_.at_least) derivable[index(restriction.filler)] = true;
    for (const clauses::Universal& universal : out_.universals) derivable[index(universal.filler)] = true;
    for (clauses::Individual& individual : out_.individuals) {
      individual.in_class_axioms = derivable[index(individual.nominal)];
    }
  }

  const owl::Terms& terms_;
  std::span<const Term> axioms_;
  Term first_rewritten_;  // An axiom from here on is none that a user has written.
  owl::Omissions& omissions_;
  const Limits& limits_;
  std::vector<bool> occurs_;
  ClauseSet out_;
  Expressions expressions_;
  RoleBox roles_;
  Translator translator_;
  Clausifier clausifier_;
  Joins joins_;

  std::map<Role, Term> must_be_simple_;  // With the first axiom that needs it.
  struct {
    std::size_t loops = 0, bounds = 0, pairs = 0;
  } noted_;
};

}  // namespace

ClauseSet normalise(owl::Terms& terms, std::span<const Term> axioms, owl::Omissions& omissions, const Limits& limits,
                    owl::Version version, Origins* origins) {
  const Term first_rewritten = id_at<Term>(terms.size());
  const auto has_any = [&](Kind kind) {
    return std::ranges::any_of(axioms, [&](Term axiom) { return terms.kind(axiom) == kind; });
  };
  std::vector<Term> rewritten;
  if (has_any(Kind::InverseFunctionalDataProperty)) {
    axioms = rewritten = replace_value_keys(terms, axioms, omissions, version);
  }
  rules::Program program;
  if (has_any(Kind::DLSafeRule)) {
    program = rules::extract_rules(terms, axioms, omissions, limits, version);
    axioms = program.axioms;
  }
  datatypes::Sources sources;
  if (datatypes::needs_lowering(terms, axioms)) {
    if (!program.stand_ins.empty()) {
      append(program.axioms, program.stand_ins);
      axioms = program.axioms;
    }
    rewritten = datatypes::lower(terms, axioms, omissions, limits, datatypes::Shortcuts::on,
                                 origins != nullptr ? &sources : nullptr);
    // Axioms are numbered as they are made.
    assert(std::ranges::is_sorted(program.stand_ins));
    std::erase_if(rewritten, [&](Term axiom) { return std::ranges::binary_search(program.stand_ins, axiom); });
    axioms = rewritten;
  }
  ClauseSet clauses = Normaliser(terms, axioms, first_rewritten, omissions, limits).run(program, version, origins);
  for (Origin& origin : origins != nullptr ? *origins : std::span<Origin>()) {
    if (const auto source = sources.find(origin.axiom); source != sources.end()) origin.axiom = source->second;
  }
  return clauses;
}

}  // namespace sequoia::normalise
