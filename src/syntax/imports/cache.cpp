#include "syntax/imports/cache.hpp"

#define XXH_INLINE_ALL
#include <fmt/core.h>
#include <unistd.h>
#include <xxhash.h>

#include <cstdlib>
#include <filesystem>
#include <optional>

#include "syntax/imports/download.hpp"
#include "syntax/input_error.hpp"

namespace sequoia::syntax {
namespace {

namespace fs = std::filesystem;

// Empty if the user has no place for a cache.
fs::path entry_for(const std::string& url) {
  const char* cache = std::getenv("XDG_CACHE_HOME");
  const char* home = std::getenv("HOME");
  fs::path folder = cache != nullptr ? cache : "";
  if (!folder.is_absolute() && home != nullptr) folder = fs::path(home) / ".cache";
  if (!folder.is_absolute()) return {};
  return folder / "sequoia" / "imports" / fmt::format("{:016x}", XXH3_64bits(url.data(), url.size()));
}

// An entry has its URL on the first line, so that two with one hash are never confused.
std::optional<Source> read_entry(const fs::path& entry, const std::string& url) {
  try {
    Bytes bytes = Bytes::read(entry.string(), url);
    if (!bytes.view().starts_with(url + "\n")) return std::nullopt;
    bytes.keep(url.size() + 1);
    return prepare_source(std::move(bytes), url);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

// By renaming, so that parallel runs never see half an entry.
void write_entry(const fs::path& entry, const std::string& url, std::string_view content) {
  std::error_code error;
  fs::create_directories(entry.parent_path(), error);
  const std::string draft = fmt::format("{}.{}", entry.string(), getpid());
  const File file(std::fopen(draft.c_str(), "wbxe"));
  if (!file) return;
  const bool written = std::fprintf(file.get(), "%s\n", url.c_str()) > 0 &&
                       std::fwrite(content.data(), 1, content.size(), file.get()) == content.size() &&
                       std::fflush(file.get()) == 0;
  if (written) fs::rename(draft, entry, error);
  if (!written || error) fs::remove(draft, error);
}

bool is_fresh(const fs::path& entry) {
  std::error_code error;
  const fs::file_time_type written = fs::last_write_time(entry, error);
  return !error && fs::file_time_type::clock::now() - written < cache_lifetime;
}

}  // namespace

Source fetch_through_cache(const std::string& url, std::vector<std::string>& warnings) {
  const fs::path entry = entry_for(url);
  std::optional<Source> cached = read_entry(entry, url);
  if (cached && is_fresh(entry)) return std::move(*cached);
  try {
    Bytes bytes = download(url);
    // An error page is refused here, before it can get into the cache.
    const Format format = prepare_source(Bytes::borrow(bytes.view()), url).format;
    if (!entry.empty()) write_entry(entry, url, bytes.view());
    return prepare_source(std::move(bytes), url, format);
  } catch (const InputError& error) {
    if (!cached) throw;
    warnings.push_back(fmt::format("using an old copy from the cache, since the download failed: {}", error.what()));
    return std::move(*cached);
  }
}

}  // namespace sequoia::syntax
