// sequoia_tests [FOLDER] [GOOGLETEST_FLAG...] runs the tests in one folder of tests/, or all.
#include <gmock/gmock.h>

#include <filesystem>
#include <iostream>
#include <string>

namespace {

// A filter that names each test of the folder.
std::string tests_in(const char* folder) {
  std::string filter;
  const testing::UnitTest& all = *testing::UnitTest::GetInstance();
  for (int suite_number = 0; suite_number < all.total_test_suite_count(); ++suite_number) {
    const testing::TestSuite& suite = *all.GetTestSuite(suite_number);
    for (int number = 0; number < suite.total_test_count(); ++number) {
      const testing::TestInfo& test = *suite.GetTestInfo(number);
      if (std::filesystem::path(test.file()).parent_path().filename() != folder) continue;
      filter.append(suite.name()).append(".").append(test.name()).append(":");
    }
  }
  return filter;
}

}  // namespace

int main(int argc, char** argv) {
  testing::InitGoogleMock(&argc, argv);
  if (argc > 1) GTEST_FLAG_SET(filter, tests_in(argv[1]));
  if (argc > 2 || GTEST_FLAG_GET(filter).empty()) {
    std::cerr << "usage: sequoia_tests [FOLDER] [GOOGLETEST_FLAG...]\n";
    return 2;
  }
  return RUN_ALL_TESTS();
}
