# Writes OUTPUT, which defines BuildId() of capi/together.h: a hash of TOOLCHAIN and of the files
# that the file LIST names. Ranks compare it, since two builds of one version may share out their
# work differently.
file(READ ${LIST} files)
set(id "${TOOLCHAIN}")
foreach(path IN LISTS files)
  file(SHA256 ${path} hash)
  string(APPEND id ${hash})
endforeach()
string(SHA256 id "${id}")
string(SUBSTRING ${id} 0 16 id)
file(WRITE ${OUTPUT} "namespace fairseed::capi {\nconst char* BuildId() { return \"${id}\"; }\n}\n")
