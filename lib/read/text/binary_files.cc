#include "lib/read/text/binary_files.h"

#include <array>

#include "lib/base/errors.h"

namespace fairseed {
namespace {

using std::string_view_literals::operator""sv;

constexpr const char* kUnpack = "unpack it first";
constexpr const char* kExport = "export the table as CSV or .xlsx";

struct BinaryKind {
  std::string_view magic;
  const char* name;
  const char* advice = kExport;
  std::size_t offset = 0;
};

constexpr auto kBinaryKinds = std::to_array<BinaryKind>({
    {"\xD0\xCF\x11\xE0", "an Excel 97-2003 workbook (.xls), or an Office file with a password",
     "save it as .xlsx or CSV, without a password"},
    {"1AY&SY", "compressed with bzip2, not with gzip", kUnpack, 4},
    {"\xFD\x37zXZ", "compressed with xz, not with gzip", kUnpack},
    {"\x28\xB5\x2F\xFD", "compressed with zstd, not with gzip", kUnpack},
    {"7z\xBC\xAF", "a 7-Zip archive", kUnpack},
    {"Rar!\x1A", "a RAR archive", kUnpack},
    {"ustar\0"sv, "a tar archive", kUnpack, 257},
    {"ustar  \0"sv, "a tar archive", kUnpack, 257},
    {kLargeProblemMagic, "a saved problem", "open it as one, without compression"},
    {"%PDF-", "a PDF document"},
    {"\x89PNG", "a PNG image"},
    {"\xFF\xD8\xFF", "a JPEG image"},
    {"PAR1\x15", "a Parquet file"},
    {"ARROW1\0"sv, "an Arrow or Feather file"},
    {"\x89HDF", "an HDF5 file"},
    {"SQLite format 3\0"sv, "an SQLite database"},
    {"X\n\0\0"sv, "an R data file (.rds)"},
    {"RDX2\nX", "an R data file (.RData)"},
    {"RDX3\nX", "an R data file (.RData)"},
    {"$FL2@(#)", "an SPSS file (.sav)"},
    {"$FL3@(#)", "an SPSS file (.zsav)"},
    {"<stata_dta>", "a Stata file (.dta)"},
    {"\xC2\xEA\x81\x60", "a SAS file (.sas7bdat)", kExport, 12},
    {"MATLAB 5.0 MAT", "a MATLAB file (.mat)"},
    {"MATLAB 7.3 MAT", "a MATLAB file (.mat)"},
    {"\x93NUMPY", "a NumPy array (.npy)"},
    {"\x80\x02", "a Python pickle"},
    {"\x80\x03", "a Python pickle"},
    {"\x80\x04", "a Python pickle"},
    {"\x80\x05", "a Python pickle"},
    {"\xE2\x9B\xBE gt", "a graph-tool file (.gt)", "save the graph as GraphML"},
    {"\0\0\0\0"sv, "not a text file"},
});

}  // namespace

absl::Status RefuseBinary(std::string_view bytes, const std::string& name) {
  for (const BinaryKind& kind : kBinaryKinds) {
    if (bytes.size() > kind.offset && bytes.substr(kind.offset).starts_with(kind.magic)) {
      return Invalid(name, " is ", kind.name, "; ", kind.advice);
    }
  }
  return absl::OkStatus();
}

}  // namespace fairseed
