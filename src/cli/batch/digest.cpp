#include "cli/batch/digest.hpp"

#include <fmt/core.h>
#include <nettle/sha2.h>

#include <cstdint>
#include <filesystem>
#include <fstream>

namespace sequoia::cli {
namespace {

class Sha256 {
 public:
  Sha256() { sha256_init(&state_); }

  void add(std::string_view bytes) {
    sha256_update(&state_, bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data()));
  }

  std::string finish() {
    std::uint8_t digest[SHA256_DIGEST_SIZE];
    sha256_digest(&state_, sizeof digest, digest);
    std::string text;
    for (const std::uint8_t byte : digest) text += fmt::format("{:02x}", byte);
    return text;
  }

 private:
  sha256_ctx state_{};
};

}  // namespace

std::string digest_of_text(std::string_view text) {
  Sha256 hash;
  hash.add(text);
  return hash.finish();
}

std::string digest_of_file(const std::string& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return "";
  std::ifstream file(path, std::ios::binary);
  Sha256 hash;
  char block[1 << 16];
  while (file.read(block, sizeof block) || file.gcount() > 0)
    hash.add({block, static_cast<std::size_t>(file.gcount())});
  return file.eof() ? hash.finish() : "";
}

}  // namespace sequoia::cli
