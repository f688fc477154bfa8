! The document type. Its procedures are in the included files, and docs/c-fortran.md has their use.
!
! No function returns text: gfortran keeps the length of such a result where all threads share it.
module slha_document
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: output_unit
  use slha_arguments
  use slha_c
  use slha_faults
  use slha_names, only: slha_member
  implicit none
  private
  public :: pdg_name, assignment(=)

  ! As in src/fortran/record.rs, which says what the components hold.
  integer, parameter :: STATE_WORDS = 71
  integer(c_int), parameter :: OWNS_RECORD = 1, OWNS_ALL = 2

  type, public :: slha_doc
    private
    integer(c_int64_t) :: state(STATE_WORDS) = 0
    integer(c_int8_t), allocatable :: record(:), set_aside(:), set_aside_earlier(:)
  contains
    procedure :: read => doc_read
    procedure :: parse => doc_parse
    procedure :: overlay => doc_overlay
    procedure :: overlay_text => doc_overlay_text
    procedure :: clear => doc_clear
    procedure :: free => doc_free
    procedure :: write => doc_write
    procedure :: to_text => doc_to_text
    procedure :: set_spectrum_program => doc_set_spectrum_program
    procedure :: set_decay_program => doc_set_decay_program
    procedure :: warning_count => doc_warning_count
    procedure :: warning => doc_warning
    procedure :: unset => doc_unset
    procedure :: add_text => doc_add_text
    procedure :: exists => doc_exists
    procedure :: valid => doc_valid
    procedure :: remove => doc_remove
    procedure :: scales => doc_scales
    procedure :: block_count => doc_block_count
    procedure :: block_name => doc_block_name
    procedure :: key_count => doc_key_count
    procedure :: key => doc_key
    procedure :: entry => doc_entry
    procedure :: width => doc_width
    procedure :: br => doc_br
    procedure :: decay_parents => doc_decay_parents
    procedure :: channel_count => doc_channel_count
    procedure :: channel => doc_channel
    procedure :: new_decay => doc_new_decay
    procedure :: add_decay => doc_add_decay
    procedure :: particle_name => doc_particle_name
    procedure :: particle_code => doc_particle_code
    procedure :: pole_mass => doc_pole_mass
    procedure :: to_slha1 => doc_to_slha1
    procedure :: to_slha2 => doc_to_slha2
    procedure, private :: fill_from_one, fill_from_several
    generic :: fill => fill_from_one, fill_from_several
    procedure, private :: get_member, get_rank1, get_rank2, get_rank3, get_query, get_entry
    generic :: get => get_member, get_rank1, get_rank2, get_rank3, get_query, get_entry
    procedure, private :: get_complex_member, get_complex_rank1, get_complex_rank2, get_complex_rank3
    generic :: get_complex => get_complex_member, get_complex_rank1, get_complex_rank2, &
      get_complex_rank3
    procedure, private :: text_of_member, text_of_query, text_of_entry
    generic :: get_text => text_of_member, text_of_query, text_of_entry
    procedure, private :: set_member, set_integer, set_complex, set_member_text, set_rank1, &
      set_rank2, set_rank3, set_query, set_query_integer, set_query_text, set_entry, &
      set_entry_integer, set_entry_text, set_complex_rank1, set_complex_rank2, set_complex_rank3
    generic :: set => set_member, set_integer, set_complex, set_member_text, set_rank1, &
      set_rank2, set_rank3, set_query, set_query_integer, set_query_text, set_entry, &
      set_entry_integer, set_entry_text, set_complex_rank1, set_complex_rank2, set_complex_rank3
  end type

  ! Documents use the language's own assignment. This is for programs that name it after `only:`.
  type :: unused
    integer :: nothing
  end type
  interface assignment(=)
    module procedure assign_unused
  end interface

contains

  include 'variables.inc'
  include 'documents.inc'
  include 'members.inc'
  include 'arrays.inc'
  include 'complex_arrays.inc'
  include 'blocks.inc'
  include 'decays.inc'
  include 'handoff.inc'
end module
