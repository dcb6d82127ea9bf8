// The two formats of `diff` that are for people. They share their sections and their wording.
#include <fmt/core.h>

#include <functional>

#include "output/difference_writers.hpp"
#include "output/escape.hpp"
#include "output/incomplete.hpp"

namespace sequoia::output {
namespace {

using Speller = std::function<std::string(std::string_view iri)>;

struct Section {
  std::string_view title;
  bool gained;
  std::vector<std::string> entries;
};

std::vector<Section> sections_of(const taxonomy::Surplus& surplus, bool gained, const Speller& spell) {
  std::vector<Section> sections{
      {gained ? "Became unsatisfiable" : "No longer unsatisfiable", gained, {}},
      {gained ? "Became equivalent" : "No longer equivalent", gained, {}},
      {gained ? "Classes added" : "Classes removed", gained, {}},
      {gained ? "Subsumptions gained" : "Subsumptions lost", gained, {}},
  };
  for (const std::string_view iri : surplus.unsatisfiable) sections[0].entries.push_back(spell(iri));
  for (const auto& group : surplus.equivalences) {
    std::string& entry = sections[1].entries.emplace_back();
    for (const std::string_view iri : group) entry.append(entry.empty() ? "" : " EquivalentTo ").append(spell(iri));
  }
  for (const std::string_view iri : surplus.classes) sections[2].entries.push_back(spell(iri));
  for (const auto& [sub, super] : surplus.subsumptions)
    sections[3].entries.push_back(spell(sub) + " SubClassOf " + spell(super));
  return sections;
}

// Those that have entries, with what is most likely a mistake first.
std::vector<Section> sections_of(const DifferenceView& view, std::string (*escape)(std::string_view)) {
  if (view.difference.empty()) return {};
  std::vector<std::string_view> iris(view.before.taxonomy.iris().begin(), view.before.taxonomy.iris().end());
  iris.insert(iris.end(), view.after.taxonomy.iris().begin(), view.after.taxonomy.iris().end());
  const Names names(iris, view.labels);
  const Speller spell = [&](std::string_view iri) { return escape(names.display(iri)); };

  std::vector<Section> gained = sections_of(view.difference.gained, true, spell);
  std::vector<Section> lost = sections_of(view.difference.lost, false, spell);
  std::vector<Section> sections;
  for (std::size_t kind = 0; kind < gained.size(); ++kind) {
    if (!gained[kind].entries.empty()) sections.push_back(std::move(gained[kind]));
    if (!lost[kind].entries.empty()) sections.push_back(std::move(lost[kind]));
  }
  return sections;
}

std::string incomplete_sides(const DifferenceView& view) {
  std::string reason;
  if (!view.before.incomplete.empty()) reason = fmt::format("old side: {}", view.before.incomplete);
  if (!view.after.incomplete.empty())
    reason += fmt::format("{}new side: {}", reason.empty() ? "" : "; ", view.after.incomplete);
  return reason;
}

std::string_view consistency_remark(const DifferenceView& view) {
  if (view.difference.gained.inconsistency) return "The ontology became inconsistent.";
  if (view.difference.lost.inconsistency) return "The ontology is no longer inconsistent.";
  return view.after.taxonomy.is_consistent() ? "" : "Both sides are inconsistent.";
}

// GitHub refuses a comment of more than 65,536 characters, and there are eight sections.
std::string markdown_section(const Section& section) {
  constexpr std::size_t most_bytes = 7500;
  constexpr std::size_t most_unfolded = 15;
  std::string list;
  std::size_t listed = 0;
  while (listed < section.entries.size() && list.size() + section.entries[listed].size() < most_bytes) {
    list += fmt::format("- {}\n", section.entries[listed++]);
  }
  if (listed < section.entries.size()) {
    list += fmt::format("- and {} more, which the text and JSON formats list\n", section.entries.size() - listed);
  }
  if (listed > most_unfolded) list = "<details><summary>Show them</summary>\n\n" + list + "\n</details>\n";
  return fmt::format("\n### {} ({})\n\n{}", section.title, section.entries.size(), list);
}

}  // namespace

std::string write_difference_text(const DifferenceView& view, bool coloured) {
  const auto line = [&](std::string_view colour, std::string_view text) {
    return coloured ? fmt::format("\033[{}m{}\033[0m\n", colour, text) : fmt::format("{}\n", text);
  };
  constexpr std::string_view bold = "1";
  constexpr std::string_view red = "31";
  constexpr std::string_view green = "32";

  std::string out = incomplete_line(incomplete_sides(view));
  if (const std::string_view remark = consistency_remark(view); !remark.empty()) out += line(bold, remark);
  for (const Section& section : sections_of(view, printable)) {
    if (!out.empty()) out += '\n';
    out += line(bold, fmt::format("{} ({})", section.title, section.entries.size()));
    for (const std::string& entry : section.entries)
      out += section.gained ? line(green, "+ " + entry) : line(red, "- " + entry);
  }
  return out;
}

std::string write_difference_markdown(const DifferenceView& view) {
  std::string out = "## Changes to the inferred class hierarchy\n";
  if (const std::string reason = incomplete_sides(view); !reason.empty()) {
    out += fmt::format("\n> **This comparison may be incomplete:** {}\n", markdown_code(reason));
  }
  if (const std::string_view remark = consistency_remark(view); !remark.empty())
    return out + fmt::format("\n**{}**\n", remark);
  if (view.difference.empty()) out += "\nNone.\n";
  for (const Section& section : sections_of(view, markdown_code)) out += markdown_section(section);
  return out;
}

}  // namespace sequoia::output
