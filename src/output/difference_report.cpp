// The two formats of `diff` that are for people. They share their sections and their wording.
#include <fmt/core.h>

#include <functional>

#include "output/difference_writers.hpp"
#include "output/escape.hpp"
#include "output/incomplete.hpp"
#include "support/sorted.hpp"

namespace sequoia::output {
namespace {

using Speller = std::function<std::string(std::string_view iri)>;

struct Section {
  std::string_view title;
  bool gained;
  std::vector<std::string> entries;
};

// The gained and the lost, for each kind of change.
struct Wording {
  std::array<std::array<std::string_view, 2>, 5> titles;
  std::string_view below;
};

constexpr Wording for_classes{{{{"Became unsatisfiable", "No longer unsatisfiable"},
                                {"Became equivalent", "No longer equivalent"},
                                {"Classes added", "Classes removed"},
                                {"Subsumptions gained", "Subsumptions lost"},
                                {"Relations gained", "Relations lost"}}},
                              " SubClassOf "};
constexpr Wording for_properties{{{{"Properties that became unsatisfiable", "Properties no longer unsatisfiable"},
                                   {"Properties that became equivalent", "Properties no longer equivalent"},
                                   {"Properties added", "Properties removed"},
                                   {"Sub-properties gained", "Sub-properties lost"},
                                   {}}},
                                 " SubPropertyOf "};

void add_sections(std::span<const taxonomy::Difference> differences, const Wording& wording, const Speller& spell,
                  std::vector<Section>& sections) {
  const std::size_t first = sections.size();
  for (const auto& [gained, lost] : wording.titles)
    append(sections, std::array{Section{gained, true, {}}, Section{lost, false, {}}});
  const auto add = [&](const taxonomy::Surplus& surplus, std::size_t side) {
    const auto entries = [&](std::size_t kind) -> auto& { return sections[first + 2 * kind + side].entries; };
    for (const std::string_view iri : surplus.unsatisfiable) entries(0).push_back(spell(iri));
    for (const auto& group : surplus.equivalences) {
      std::string& entry = entries(1).emplace_back();
      for (const std::string_view iri : group) entry.append(entry.empty() ? "" : " EquivalentTo ").append(spell(iri));
    }
    for (const std::string_view iri : surplus.classes) entries(2).push_back(spell(iri));
    for (const auto& [sub, super] : surplus.subsumptions)
      entries(3).push_back(spell(sub).append(wording.below).append(spell(super)));
    for (const auto& [sub, property, filler] : surplus.relations)
      entries(4).push_back(fmt::format("{} SubClassOf {} some {}", spell(sub), spell(property), spell(filler)));
  };
  for (const taxonomy::Difference& difference : differences) {
    add(difference.gained, 0);
    add(difference.lost, 1);
  }
}

// Those that have entries, with what is most likely a mistake first.
std::vector<Section> sections_of(const DifferenceView& view, std::string (*escape)(std::string_view)) {
  if (view.is_empty()) return {};
  std::vector<Section> sections;
  const auto add_all = [&](const Speller& spell) {
    sections.clear();
    add_sections({&view.difference, 1}, for_classes, spell, sections);
    add_sections(view.properties, for_properties, spell, sections);
  };
  // The first pass only finds the properties that need names.
  std::vector<std::string_view> iris(view.before.taxonomy.iris().begin(), view.before.taxonomy.iris().end());
  append(iris, view.after.taxonomy.iris());
  add_all([&](std::string_view iri) { return std::string(iris.emplace_back(iri)); });
  const Names names(iris, view.labels);
  add_all([&](std::string_view iri) { return escape(names.display(iri)); });
  std::erase_if(sections, [](const Section& section) { return section.entries.empty(); });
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

// GitHub refuses a comment of more than 65,536 characters.
std::string markdown_section(const Section& section, std::size_t sections) {
  const std::size_t most_bytes = 60'000 / std::max<std::size_t>(sections, 8);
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
  if (view.is_empty()) out += "\nNone.\n";
  const std::vector<Section> sections = sections_of(view, markdown_code);
  for (const Section& section : sections) out += markdown_section(section, sections.size());
  return out;
}

}  // namespace sequoia::output
