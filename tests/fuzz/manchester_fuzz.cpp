#include "check_reader.hpp"
#include "syntax/manchester/reader.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  sequoia::fuzz::check_reader(
      [](const auto& document, auto& ontology) {
        declare_manchester(document, ontology);
        read_manchester(document, ontology);
      },
      data, size);
  return 0;
}
