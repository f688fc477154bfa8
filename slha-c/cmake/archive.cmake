# Makes libslha.a from what cargo has built, as one object that exports our own symbols alone.
#
# Cargo's archive also has Rust's `sqrt`, `cbrt`, complex division and more. A linker would take those for
# the whole program, and change its results in their last bits.

if(NOT "${FROM}.a" IS_NEWER_THAN "${TO}" AND NOT "${CMAKE_CURRENT_LIST_FILE}" IS_NEWER_THAN "${TO}")
  return()
endif()

function(run)
  execute_process(COMMAND ${ARGV} RESULT_VARIABLE status OUTPUT_VARIABLE output)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "slha: cannot make ${TO}, since `${ARGV0}` failed: ${status}")
  endif()
  set(output "${output}" PARENT_SCOPE)
endfunction()

run("${NM}" --dynamic --defined-only "${FROM}.so")
string(REGEX MATCHALL "slha_[a-z0-9_]+" wanted "${output}")

# gfortran's library uses threads if it finds any part of them, as it does in ours, but it only asks weakly
# for the rest. In a static program those would be null, and it would crash at exit with its files unwritten.
set(of_threads
  cond_broadcast cond_destroy cond_init cond_wait create getspecific join key_create key_delete
  mutex_destroy mutex_init mutex_lock mutex_trylock mutex_unlock
  rwlock_destroy rwlock_init rwlock_rdlock rwlock_tryrdlock rwlock_trywrlock rwlock_unlock rwlock_wrlock
  self setspecific)
list(TRANSFORM of_threads PREPEND pthread_)
list(APPEND wanted ${of_threads})
list(TRANSFORM wanted PREPEND --undefined=)

get_filename_component(folder "${TO}" DIRECTORY)
set(object "${folder}/slha.o")
# Without its groups, the object shares no section with another Rust library in the program.
run("${LINKER}" -r --gc-sections --force-group-allocation ${wanted} "${FROM}.a" -o "${object}")
# The names of what only dropped code called, such as `getaddrinfo`, would make a static link warn.
run("${OBJCOPY}" --wildcard --keep-global-symbol=slha_* --keep-symbol=slha_* --keep-symbol=pthread_* --strip-unneeded
  --remove-section=.llvmbc --remove-section=.llvmcmd "${object}")
file(REMOVE "${TO}")
run("${AR}" rcs "${TO}" "${object}")
file(REMOVE "${object}")
