// The report is made from figures that another thread may read, so a limit can end the run at any point.
#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <memory>

#include "cli/session.hpp"
#include "normalise/normalise.hpp"
#include "output/axioms.hpp"
#include "output/escape.hpp"
#include "output/incomplete.hpp"
#include "reasoner/effort.hpp"
#include "width/decomposition.hpp"

namespace sequoia::cli {
namespace {

constexpr std::size_t most_listed = 10;

std::string shape_row(std::string_view strategy, const width::Shape& shape) {
  const auto figure = [&](std::size_t number) { return fmt::format("{}{}", shape.is_whole ? "" : ">=", number); };
  return fmt::format("  {:<10}{:>10}{:>10}{:>16}\n", strategy, figure(shape.length), figure(shape.width),
                     shape.is_whole ? std::to_string(shape.refined_width) : "-");
}

class Findings {
 public:
  explicit Findings(const owl::Ontology& ontology) : effort(ontology.terms), ontology_(ontology) {}

  void add(const std::string& lines) {
    const std::lock_guard lock(mutex_);
    text_ += lines;
  }

  std::string report(const std::string& ending) {
    const std::lock_guard lock(mutex_);
    effort.turn_to(none<owl::Term>);
    output::ReadableTerms readable(ontology_);
    const auto seconds = [](std::uint64_t microseconds) {
      return fmt::format("{:.3f} s", static_cast<double>(microseconds) / 1e6);
    };
    const auto count = [](std::uint64_t number) { return std::to_string(number); };
    return text_ + '\n' + ending + '\n' +
           section("Classes that took the search longest", effort.microseconds, seconds, readable) +
           section("Axioms behind the most choices", effort.choices, count, readable) +
           section("Axioms behind the most conflicts", effort.conflicts, count, readable);
  }

  reasoner::Effort effort;
  // A limit may fall while the answer is being made. The first one stands, so that it warns once.
  std::once_flag is_answered;
  Answer answer;

 private:
  std::string section(std::string_view title, const reasoner::Effort::Figures& figures,
                      std::string (*spell)(std::uint64_t), output::ReadableTerms& readable) const {
    std::vector<std::pair<std::uint64_t, owl::Term>> rows;
    for (std::size_t term = 0; term < figures.size(); ++term) {
      if (const std::uint64_t figure = figures[term]; figure > 0) rows.emplace_back(figure, id_at<owl::Term>(term));
    }
    std::ranges::stable_sort(rows, std::greater(), [](const auto& row) { return row.first; });
    rows.resize(std::min(rows.size(), most_listed));
    std::string text = rows.empty() ? "" : fmt::format("\n{}\n", title);
    for (const auto& [figure, term] : rows) {
      const std::string_view file =
          ontology_.has_several_files() && owl::is_axiom(ontology_.terms.kind(term)) ? ontology_.file_of(term) : "";
      text += fmt::format("  {:>10}  {}{}\n", spell(figure), shortened(readable.spell(term)),
                          file.empty() ? "" : output::printable(fmt::format("  [{}]", file)));
    }
    return text;
  }

  const owl::Ontology& ontology_;
  std::mutex mutex_;
  std::string text_;
};

}  // namespace

Answer profile(Session& session) {
  const owl::Ontology& source = session.load(session.settings().operands, true);
  const auto findings = std::make_shared<Findings>(source);
  // The reasoner adds terms, so it gets a store of its own, with the same numbers.
  owl::Ontology& ontology = session.new_ontology();
  for (std::uint32_t position = ontology.terms.size(); position < source.terms.size(); ++position) {
    const auto term = id_at<owl::Term>(position);
    const owl::Kind kind = source.terms.kind(term);
    owl::is_leaf(kind) ? ontology.terms.leaf(kind, source.terms.text(term))
                       : ontology.terms.make(kind, source.terms.operands(term));
  }
  assert(ontology.terms.size() == source.terms.size());
  ontology.axioms = source.axioms;
  const auto answer = [&session, &source, findings](const std::string& ending, const owl::Omissions& omissions,
                                                    bool is_certain) {
    std::call_once(findings->is_answered, [&] {
      const std::string incomplete = session.report_omissions(source, omissions, is_certain);
      findings->answer = {output::incomplete_line(incomplete) + findings->report(ending),
                          session.status_with(incomplete)};
    });
    return findings->answer;
  };
  const auto at_limit_report = [&](const owl::Omissions& omissions) {
    session.on_limit([answer, omissions](const std::string& cause) {
      return answer("Stopped: " + output::printable(cause) + '.', omissions, false);
    });
  };
  at_limit_report({});

  reasoner::Options options = session.reasoner_options();
  findings->add(
      fmt::format("Decomposition\n  {:<10}{:>10}{:>10}{:>16}\n", "strategy", "length", "width", "refined width"));
  options.progress->begin("decomposing");
  {
    owl::Omissions omissions;
    const clauses::ClauseSet clauses = normalise::normalise(ontology.terms, ontology.axioms, omissions, options.limits);
    at_limit_report(omissions);
    findings->add(shape_row("eager", width::decompose(clauses, saturation::Strategy::eager, options.limits)));
    findings->add(shape_row("cautious", width::decompose(clauses, saturation::Strategy::cautious, options.limits)));
  }

  const Stopwatch stopwatch;
  options.effort = &findings->effort;
  reasoner::Reasoner reasoner(ontology.terms, ontology.axioms, options);
  const bool is_consistent = session.classify(ontology, reasoner).is_consistent();
  const std::string ending =
      fmt::format("{} in {:.3f} s.", is_consistent ? "Classified" : "Found inconsistent", stopwatch.seconds());
  return answer(ending, reasoner.omissions(), !is_consistent);
}

}  // namespace sequoia::cli
