#include "output/names.hpp"

#include <algorithm>
#include <tuple>

#include "taxonomy/taxonomy.hpp"

namespace sequoia::output {
namespace {

int language_rank(std::string_view language) {
  if (language == "en") return 0;
  if (language.empty()) return 1;
  return language.starts_with("en-") ? 2 : 3;
}

auto preference(const owl::Label& label) {
  return std::tuple<std::string_view, int, std::string_view, std::string_view>(label.iri, language_rank(label.language),
                                                                               label.language, label.text);
}

}  // namespace

std::string_view local_name(std::string_view iri) {
  const std::string_view name = iri.substr(iri.find_last_of("#/:") + 1);
  return name.empty() ? iri : name;
}

bool are_opaque(std::span<const std::string_view> iris) {
  std::ptrdiff_t majority = 0;
  for (const std::string_view iri : iris) {
    if (iri == taxonomy::thing_iri || iri == taxonomy::nothing_iri) continue;
    const auto digits =
        std::ranges::count_if(local_name(iri), [](char letter) { return letter >= '0' && letter <= '9'; });
    majority += digits >= 3 ? 1 : -1;
  }
  return majority > 0;
}

void Labels::add(std::span<const owl::Label> labels) {
  std::vector<const owl::Label*> added;
  for (const owl::Label& label : labels) {
    if (!label.text.empty()) added.push_back(&label);
  }
  std::sort(added.begin(), added.end(), [](auto* left, auto* right) { return preference(*left) < preference(*right); });
  std::vector<const owl::Label*> merged(added.size() + by_iri_.size());
  std::merge(added.begin(), added.end(), by_iri_.begin(), by_iri_.end(), merged.begin(),
             [](auto* left, auto* right) { return left->iri < right->iri; });
  by_iri_ = std::move(merged);
}

const owl::Label* Labels::find(std::string_view iri) const {
  const auto found =
      std::partition_point(by_iri_.begin(), by_iri_.end(), [&](auto* label) { return label->iri < iri; });
  return found != by_iri_.end() && (*found)->iri == iri ? *found : nullptr;
}

Names::Names(std::span<const std::string_view> iris, const Labels& labels) : labels_(labels) {
  std::vector<std::pair<std::string_view, std::string_view>> named(iris.size());
  std::transform(iris.begin(), iris.end(), named.begin(), [](auto iri) { return std::pair(local_name(iri), iri); });
  std::erase_if(
      named, [](auto entry) { return entry.second == taxonomy::thing_iri || entry.second == taxonomy::nothing_iri; });
  std::sort(named.begin(), named.end());
  for (std::size_t at = 1; at < named.size(); ++at) {
    if (named[at].first == named[at - 1].first && named[at] != named[at - 1]) ambiguous_.push_back(named[at].first);
  }
}

std::string_view Names::identifier(std::string_view iri) const {
  if (iri == taxonomy::thing_iri) return "owl:Thing";
  if (iri == taxonomy::nothing_iri) return "owl:Nothing";
  const std::string_view name = local_name(iri);
  return std::binary_search(ambiguous_.begin(), ambiguous_.end(), name) ? iri : name;
}

std::string Names::display(std::string_view iri) const {
  const std::string_view name = identifier(iri);
  const std::string_view label = labels_.text(iri);
  if (label.empty() || label == name) return std::string(name);
  return std::string(label).append(" (").append(name).append(")");
}

}  // namespace sequoia::output
