# What RProtoBuf knows of the schema, as plain lists.

known_fields <- new.env()

# The schema is read on first use, and again after RProtoBuf::resetDescriptorPool().
descriptor <- function(type) {
  name <- paste0("fairseed.v1.", type)
  tryCatch(RProtoBuf::P(name), error = function(absent) {
    folder <- system.file("proto", package = "fairseed")
    RProtoBuf::readProtoFiles2(list.files(folder, recursive = TRUE), protoPath = folder)
    RProtoBuf::P(name)
  })
}

message_fields <- function(type) {
  if (is.null(known_fields[[type]])) {
    message <- descriptor(type)
    known_fields[[type]] <- sapply(names(message), describe_field, message, type, simplify = FALSE)
  }
  known_fields[[type]]
}

describe_field <- function(name, message, type) {
  field <- RProtoBuf::field(message, name = name)
  kind <- spelling(sub("TYPE_", "", RProtoBuf::type(field, as.string = TRUE)))
  described <- list(
    name = name, kind = kind, type_name = "", repeated = RProtoBuf::is_repeated(field),
    optional = paste(type, name, sep = ".") %in% optional_fields
  )
  if (kind == "message") described$type_name <- RProtoBuf::name(RProtoBuf::message_type(field))
  if (kind == "enum") {
    enum <- RProtoBuf::enum_type(field)
    choices <- unlist(as.list(enum))
    spelt <- substring(names(choices), nchar(names(choices)[1]) - nchar("UNSPECIFIED") + 1)
    names(choices) <- spelling(spelt)
    described$type_name <- RProtoBuf::name(enum)
    described$choices <- choices
  }
  described
}

# tolower() would follow the locale, and Turkish has another small I.
spelling <- function(constant) chartr("A-Z_", "a-z-", constant)
