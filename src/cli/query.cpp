#include "questions/query.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <set>

#include "cli/class_lookup.hpp"
#include "cli/serial.hpp"
#include "output/escape.hpp"
#include "output/incomplete.hpp"
#include "output/names.hpp"
#include "syntax/manchester/question.hpp"

namespace sequoia::cli {
namespace {

class QueryDesk {
 public:
  QueryDesk(Session& session, const std::vector<std::string>& files)
      : session_(session),
        settings_(session.settings()),
        ontology_(session.load(files, true)),
        lookup_(ontology_),
        inquiry_(ontology_.terms, ontology_.axioms, {settings_.get, settings_.direct}, session.reasoner_options()),
        result_(session) {
    if (settings_.labels) labels_.add(ontology_.labels);
  }

  Answer answer_one(const std::string& text) {
    const owl::Term expression = syntax::read_class_expression(text, "the expression", lookup_, ontology_);
    const questions::Reply reply = inquiry_.ask(std::array{expression}).front();
    if (!reply.consistent) return inconsistency();
    result_.add(lines_of(reply));
    return result_.finish(status_);
  }

  Answer answer_each_line() {
    const bool is_dialogue = isatty(STDIN_FILENO) == 1;
    LineReader input(STDIN_FILENO, "standard input");
    while (true) {
      std::vector<std::string> lines;
      session_.console().without_progress([&] { lines = input.take_waiting(); }, is_dialogue ? "query> " : "");
      if (lines.empty()) break;
      if (!answer_lines(lines)) return inconsistency();
    }
    if (is_dialogue) session_.console().print("\n");
    return result_.finish(has_bad_line_ && !is_dialogue ? Status::error : status_);
  }

 private:
  // Returns whether the ontology is consistent.
  bool answer_lines(const std::vector<std::string>& lines) {
    std::vector<owl::Term> expressions;
    std::vector<std::string> errors;  // For each question; empty if it has an expression.
    for (const std::string& line : lines) {
      ++line_number_;
      const std::size_t start = line.find_first_not_of(" \t\r");
      if (start == std::string::npos || line[start] == '#') continue;
      const std::string text = line.substr(start, line.find_last_not_of(" \t\r") + 1 - start);
      try {
        expressions.push_back(
            syntax::read_class_expression(text, fmt::format("line {}", line_number_), lookup_, ontology_));
        errors.emplace_back();
      } catch (const std::runtime_error& error) {
        report_exception(session_.console());
        errors.push_back(fmt::format("# error: {}\n", output::printable(error.what())));
        has_bad_line_ = true;
      }
    }
    const std::vector<questions::Reply> replies = inquiry_.ask(expressions);
    auto reply = replies.begin();
    for (const std::string& error : errors) {
      if (error.empty() && !reply->consistent) return false;
      result_.add((error.empty() ? lines_of(*reply++) : error) + '\n');
    }
    return true;
  }

  std::string lines_of(const questions::Reply& reply) {
    owl::Omissions omissions = ontology_.omissions;
    omissions.add(reply.omissions);
    const std::string incomplete = output::incomplete_reason(omissions);
    if (reported_.insert(incomplete).second) session_.report_omissions(ontology_, reply.omissions);
    status_ = session_.status_with(incomplete, status_);

    std::string text = output::incomplete_line(incomplete);
    for (const owl::Term entity : reply.entities) {
      const std::string_view iri = ontology_.terms.text(entity);
      text += iri;
      if (settings_.labels) text.append("\t").append(output::spreadsheet_cell(labels_.text(iri)));
      text += '\n';
    }
    return text;
  }

  Answer inconsistency() {
    session_.warn_of_inconsistency();
    return {std::nullopt, Status::inconsistent};
  }

  Session& session_;
  const Settings& settings_;
  owl::Ontology& ontology_;
  Lookup lookup_;
  output::Labels labels_;
  questions::Inquiry inquiry_;
  Serial result_;
  std::set<std::string> reported_;  // The reasons of the marks so far.
  Status status_ = Status::done;
  std::size_t line_number_ = 0;
  bool has_bad_line_ = false;
};

}  // namespace

Answer query(Session& session) {
  const std::vector<std::string>& operands = session.settings().operands;
  QueryDesk desk(session, {operands.begin(), operands.end() - 1});
  return operands.back() == "-" ? desk.answer_each_line() : desk.answer_one(operands.back());
}

}  // namespace sequoia::cli
