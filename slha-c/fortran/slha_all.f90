! All of the module `slha` in one file, for a compiler other than the one that built the library.
include 'slha_names.f90'
include 'slha_c.f90'
include 'slha_faults.f90'
include 'slha_arguments.f90'
include 'slha_document.f90'
include 'slha.f90'
