# Saving and opening problems and solutions.

message_type <- function(x) {
  type <- names(message_classes)[message_classes == class(x)[1]]
  if (length(type) == 0) fail("expected one of fairseed's results, not ", class(x)[1])
  type
}

fs_to_bytes <- function(x) encode(message_type(x), x)

fs_to_json <- function(x) {
  json <- call_library("to_json", message = fs_to_bytes(x), type = message_type(x))
  marked_utf8(rawToChar(json))
}

fs_save <- function(x, path) {
  if (!inherits(x, c("fairseed_solution", "fairseed_problem"))) {
    fail("expected a solution or a problem, not ", class(x)[1])
  }
  as_json <- grepl("[.]json$", path, ignore.case = TRUE)
  write_whole(path, if (as_json) charToRaw(fs_to_json(x)) else fs_to_bytes(x))
  invisible(x)
}

fs_open_solution <- function(source) open_stored("Solution", source)

fs_open_problem <- function(source) open_stored("Problem", source)

fs_save_problem <- function(network, path, ..., progress = interactive()) {
  request <- encode_request("save_problem", list(...), path = path.expand(path))
  saved <- call_library("save_problem", network, request, progress = progress)
  invisible(decode("SavedProblem", saved))
}

fs_load_problem <- function(source, ..., progress = interactive()) {
  request <- if (is.raw(source)) {
    encode_request("load_problem", list(...), content = source)
  } else {
    encode_request("load_problem", list(...), path = path.expand(source))
  }
  pointer <- call_library("load_problem", message = request, progress = progress)
  demands <- unclass(decode("Problem", attr(pointer, "result")))
  attr(pointer, "result") <- NULL
  is_stated <- !mapply(identical, demands, decode("Problem", raw()))
  list(
    network = new_network(pointer),
    demands = demands[is_stated & names(demands) != "format_version"]
  )
}

open_stored <- function(type, source) {
  if (!is.raw(source)) {
    if (!utils::file_test("-f", source)) fail("there is no file ", source, status = "io_error")
    source <- readBin(source, "raw", file.size(source))
  }
  decode(type, call_library("open", message = source, type = type))
}

# Leaves the file either as it was or complete. R only warns when the disk is full.
write_whole <- function(path, bytes) {
  force(bytes)
  target <- normalizePath(path, mustWork = FALSE)
  partial <- tempfile(basename(target), dirname(target))
  on.exit(unlink(partial))
  write_to <- function(name) {
    connection <- file(name, "wb", raw = TRUE)
    on.exit(close(connection))
    writeBin(bytes, connection)
  }
  tryCatch(
    # A device or a pipe must not be replaced, and R can tell one only by its size.
    if (isTRUE(file.size(target) == 0)) {
      write_to(target)
    } else {
      write_to(partial)
      file.rename(partial, target)
    },
    warning = function(cause) {
      fail("cannot write ", path, ": ", conditionMessage(cause), status = "io_error")
    }
  )
}
