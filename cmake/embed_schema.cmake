# Writes two files for lib/api/schema.cc into the folder GENERATED: descriptors.inc, the bytes of
# descriptors.pb as a string literal, and messages.inc, a list of the messages in SCHEMAS.
file(READ ${GENERATED}/descriptors.pb digits HEX)
string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${digits}")
file(WRITE ${GENERATED}/descriptors.inc "\"${escaped}\"\n")

set(messages "")
foreach(schema IN LISTS SCHEMAS)
  file(STRINGS ${schema} lines REGEX "^message ")
  list(TRANSFORM lines REPLACE "^message ([A-Za-z0-9]+).*" "Entry<v1::\\1>(\"\\1\"),\n")
  string(APPEND messages ${lines})
endforeach()
file(WRITE ${GENERATED}/messages.inc "${messages}")
