#include "rules/program.hpp"

#include <algorithm>
#include <map>

#include "owl/internal.hpp"
#include "owl/signature.hpp"
#include "rules/idle_rules.hpp"
#include "support/sorted.hpp"

namespace sequoia::rules {
namespace {

using clauses::Rule;
using Atom = Rule::Atom;
enum class Side : std::uint8_t { body, head };

// The relations, which rules share.
class Relations {
 public:
  Relations(owl::Terms& terms, Program& out) : terms_(terms), out_(out) {}

  std::uint32_t of_class(owl::Term expression, Side side) {
    return find(expression, side, [&] { return Program::Relation{{0, name(expression, side)}}; });
  }

  std::uint32_t of_property(owl::Term property, Side side) {
    return find(property, side, [&] {
      Literals& literals = *out_.literals;
      std::vector<std::uint32_t> values;
      for (const owl::Term literal :
           side == Side::body ? literals.possible_values(property) : literals.assignable_values(property)) {
        values.push_back(literals.number(literal));
      }
      sort_unique(values);
      Program::Relation relation;
      for (const std::uint32_t value : values) {
        relation.emplace_back(value,
                              name(terms_.make(owl::Kind::DataHasValue, {property, id_at<owl::Term>(value)}), side));
      }
      return relation;
    });
  }

 private:
  template <typename Make>
  std::uint32_t find(owl::Term term, Side side, const Make& make) {
    const auto [entry, is_new] = known_.try_emplace({term, side}, out_.relations.size());
    if (is_new) out_.relations.push_back(make());
    return entry->second;
  }

  owl::Term name(owl::Term expression, Side side) {
    if (expression == none<owl::Term> || is_individual(terms_.kind(expression))) return expression;
    const bool is_name = terms_.kind(expression) == owl::Kind::Class;
    const owl::Term result = is_name ? expression : owl::fresh_entity(terms_, owl::Kind::Class, "atom");
    if (!is_name) side == Side::body ? include(expression, result) : include(result, expression);
    // The lowering must see that something is concluded from it.
    if (side == Side::body) include(result, owl::thing);
    return result;
  }

  void include(owl::Term sub, owl::Term super) {
    out_.axioms.push_back(terms_.make(owl::Kind::SubClassOf, {sub, super}));
  }

  owl::Terms& terms_;
  Program& out_;
  std::map<std::pair<owl::Term, Side>, std::uint32_t> known_;
};

// The clause for one atom of a rule's head, or for an empty head. Equality and inequality change sides:
// x = y in the body and x ≠ y in the head make one variable of two, and x ≠ y in the body is x = y in the head.
class ClauseMaker {
 public:
  ClauseMaker(owl::Terms& terms, Relations& relations, Program& out, owl::Term rule, owl::Term head)
      : terms_(terms), relations_(relations), out_(out), rule_(rule), head_(head) {}

  // Returns false if it is not supported.
  bool run(owl::Version version) {
    const std::span<const owl::Term> body = terms_.operands(terms_.operand(rule_, 0));
    for (const owl::Term atom : body) {
      if (terms_.kind(atom) == owl::Kind::SameIndividualAtom) identify(atom);
    }
    if (head_ != none<owl::Term> && terms_.kind(head_) == owl::Kind::DifferentIndividualsAtom) identify(head_);
    if (head_ != none<owl::Term>) add(head_, Side::head);
    for (const owl::Term atom : body) add(atom, Side::body);
    if (is_trivial_) return true;
    if (!is_supported_ || anchors_.empty() || !order_tests(version)) return false;
    clause_.body.insert(clause_.body.begin(), anchors_.begin(), anchors_.end());
    out_.rules.push_back(std::move(clause_));
    return true;
  }

 private:
  struct PendingTest {
    owl::Term atom;
    bool is_negated;
    std::vector<std::uint32_t> variables;
    std::vector<std::uint32_t> inputs = {};
  };

  owl::Term leader(owl::Term argument) const {
    while (aliases_.contains(argument)) argument = aliases_.at(argument);
    return argument;
  }

  void identify(owl::Term atom) {
    const owl::Term first = leader(terms_.operand(atom, 0));
    const owl::Term second = leader(terms_.operand(atom, 1));
    if (first != second) aliases_[second] = first;
  }

  std::uint32_t fresh_variable(std::uint32_t value) {
    clause_.start.push_back(value);
    return static_cast<std::uint32_t>(clause_.start.size() - 1);
  }

  // A variable is anchored to the named individuals, and a constant to its nominal.
  std::uint32_t individual(owl::Term argument) {
    is_supported_ &= !data_variables_.contains(argument) && terms_.kind(argument) != owl::Kind::Literal;
    const auto [entry, is_new] = individual_variables_.try_emplace(leader(argument));
    if (is_new) entry->second = fresh_variable(clauses::unbound);
    const std::uint32_t variable = entry->second;
    if (is_supported_ && anchored_.insert(argument).second) {
      const owl::Term anchor = terms_.kind(argument) == owl::Kind::Variable ? none<owl::Term> : argument;
      anchors_.push_back({Atom::Kind::value, relations_.of_class(anchor, Side::body), {variable, fresh_variable(0)}});
    }
    return variable;
  }

  std::uint32_t datum(owl::Term argument) {
    if (terms_.kind(argument) == owl::Kind::Literal) return fresh_variable(out_.literals->number(argument));
    is_supported_ &= terms_.kind(argument) == owl::Kind::Variable && !anchored_.contains(argument);
    const auto [entry, is_new] = data_variables_.try_emplace(argument);
    if (is_new) entry->second = fresh_variable(clauses::unbound);
    return entry->second;
  }

  void add(owl::Term atom, Side side) {
    const std::span<const owl::Term> operands = terms_.operands(atom);
    std::vector<Atom>& atoms = side == Side::body ? clause_.body : clause_.head;
    const owl::Term predicate = operands[0];
    switch (terms_.kind(atom)) {
      case owl::Kind::ClassAtom: {
        const std::vector variables{individual(operands[1]), fresh_variable(0)};
        if (predicate == owl::thing) return always_holds(side);
        return atoms.push_back({Atom::Kind::value, relations_.of_class(predicate, side), variables});
      }
      case owl::Kind::ObjectPropertyAtom: {
        const std::vector variables{individual(operands[1]), individual(operands[2])};
        if (predicate == owl::top_object_property || predicate == terms_.inverse(owl::top_object_property))
          return always_holds(side);
        return atoms.push_back({Atom::Kind::link, index(predicate), variables});
      }
      case owl::Kind::DataPropertyAtom: {
        const std::vector variables{individual(operands[1]), datum(operands[2])};
        if (predicate == owl::top_data_property) return always_holds(side);
        atoms.push_back({Atom::Kind::value, relations_.of_property(predicate, side), variables});
        if (side == Side::head) return out_.literals->add_head(rule_, atoms.back().symbol, predicate);
        return note_comparison(predicate, operands[2]);
      }
      case owl::Kind::SameIndividualAtom:
      case owl::Kind::DifferentIndividualsAtom: {
        const std::vector variables{individual(operands[0]), individual(operands[1])};
        const bool is_same = terms_.kind(atom) == owl::Kind::SameIndividualAtom;
        if (is_same == (side == Side::head)) clause_.head.push_back({Atom::Kind::same, 0, variables});
        return;
      }
      default: {
        PendingTest& test = tests_.emplace_back(PendingTest{atom, side == Side::head, {}});
        for (const owl::Term argument : operands.subspan(1)) test.variables.push_back(datum(argument));
      }
    }
  }

  void note_comparison(owl::Term property, owl::Term argument) {
    if (terms_.kind(argument) == owl::Kind::Literal) return out_.literals->check_comparison(rule_, property, argument);
    const auto [first, is_new] = first_properties_.try_emplace(argument, property);
    if (is_new) return;
    for (const owl::Term joined : {first->second, property})
      out_.literals->check_comparison(rule_, joined, none<owl::Term>);
  }

  void always_holds(Side side) { is_trivial_ |= side == Side::head; }

  // Each test binds what no property does. Returns whether that binds every variable.
  bool order_tests(owl::Version version) {
    std::vector<bool> by_atoms(clause_.start.size());
    for (std::size_t i = 0; i < by_atoms.size(); ++i) by_atoms[i] = clause_.start[i] != clauses::unbound;
    for (const auto& [argument, variable] : individual_variables_) by_atoms[variable] = true;
    for (const Atom& atom : clause_.body) by_atoms[atom.variables[1]] = true;

    std::vector<bool> is_bound = by_atoms;
    auto end = tests_.begin();
    for (; end != tests_.end(); ++end) {
      const auto ready =
          std::find_if(end, tests_.end(), [&](const PendingTest& test) { return is_ready(test, is_bound); });
      if (ready == tests_.end()) break;
      std::rotate(end, ready, ready + 1);
      std::ranges::copy_if(end->variables, std::back_inserter(end->inputs),
                           [&](std::uint32_t one) -> bool { return is_bound[one]; });
      for (const std::uint32_t variable : end->variables) is_bound[variable] = true;
    }
    if (end != tests_.end() || contains(is_bound, false)) {
      if (version == owl::Version::weaker) return false;
      // A test that is left out might have bound a variable to any value, so no other may bind it. Where the head needs
      // one, the body must not match at all.
      const auto is_free = [&](std::uint32_t variable) { return !by_atoms[variable]; };
      tests_.erase(end, tests_.end());
      std::erase_if(tests_, [&](const PendingTest& test) { return std::ranges::any_of(test.variables, is_free); });
      std::erase_if(clause_.head, [&](const Atom& atom) { return is_free(atom.variables[1]); });
    }
    for (const PendingTest& test : tests_) {
      clause_.body.push_back(
          {Atom::Kind::test, out_.literals->add_test(rule_, test.atom, test.is_negated), test.variables, test.inputs});
    }
    return true;
  }

  bool is_ready(const PendingTest& test, const std::vector<bool>& is_bound) const {
    std::vector<bool> given;
    for (const std::uint32_t variable : test.variables) given.push_back(is_bound[variable]);
    const bool has_all = !contains(given, false);
    if (terms_.kind(test.atom) == owl::Kind::DataRangeAtom) return has_all;
    const BuiltIn* built_in = find_built_in(terms_.text(terms_.operand(test.atom, 0)), given.size());
    return built_in != nullptr && (has_all || !test.is_negated) && can_evaluate(*built_in, given);
  }

  owl::Terms& terms_;
  Relations& relations_;
  Program& out_;
  owl::Term rule_;
  owl::Term head_;

  Rule clause_;
  std::vector<Atom> anchors_;
  std::vector<PendingTest> tests_;
  std::map<owl::Term, owl::Term> aliases_;
  std::map<owl::Term, std::uint32_t> individual_variables_;
  std::map<owl::Term, std::uint32_t> data_variables_;
  std::map<owl::Term, owl::Term> first_properties_;  // That bind each data variable.
  std::set<owl::Term> anchored_;
  bool is_supported_ = true;
  bool is_trivial_ = false;
};

// A head that links or merges individuals can make any two equal, as an enumeration can.
void add_stand_ins(owl::Terms& terms, Program& out) {
  const owl::Term someone = owl::fresh_entity(terms, owl::Kind::AnonymousIndividual, "someone");
  bool may_merge = false;
  for (const Rule& rule : out.rules) {
    for (const Atom& atom : rule.head) {
      may_merge |= atom.kind != Atom::Kind::value;
      if (atom.kind != Atom::Kind::link) continue;
      out.stand_ins.push_back(
          terms.make(owl::Kind::ObjectPropertyAssertion, {id_at<owl::Term>(atom.symbol), someone, someone}));
    }
  }
  if (may_merge)
    out.stand_ins.push_back(
        terms.make(owl::Kind::ClassAssertion, {terms.make(owl::Kind::ObjectOneOf, {someone}), someone}));
}

}  // namespace

Program extract_rules(owl::Terms& terms, std::span<const owl::Term> axioms, owl::Omissions& omissions,
                      const Limits& limits, owl::Version version) {
  Program out;
  std::vector<owl::Term> rules;
  for (const owl::Term axiom : axioms)
    (terms.kind(axiom) == owl::Kind::DLSafeRule ? rules : out.axioms).push_back(axiom);
  for (const owl::Kind kind :
       {owl::Kind::Class, owl::Kind::ObjectProperty, owl::Kind::NamedIndividual, owl::Kind::AnonymousIndividual}) {
    for (const owl::Term entity : owl::signature(terms, rules, kind))
      out.axioms.push_back(terms.make(owl::Kind::Declaration, {entity}));
  }
  drop_idle_rules(terms, out.axioms, rules);
  if (rules.empty()) return out;

  out.literals = std::make_shared<Literals>(terms, axioms, limits);
  Relations relations(terms, out);
  for (const owl::Term rule : rules) {
    const std::span<const owl::Term> head = terms.operands(terms.operand(rule, 1));
    bool is_whole = !head.empty() || ClauseMaker(terms, relations, out, rule, none<owl::Term>).run(version);
    for (const owl::Term atom : head) is_whole &= ClauseMaker(terms, relations, out, rule, atom).run(version);
    if (!is_whole) omissions.add(owl::bracketed::rule, terms, rule);
  }
  add_stand_ins(terms, out);
  return out;
}

}  // namespace sequoia::rules
