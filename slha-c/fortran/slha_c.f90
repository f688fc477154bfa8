! The functions that the module `slha` calls: those of slha.h, and of src/fortran/.
module slha_c
  use, intrinsic :: iso_c_binding
  implicit none

  type, bind(c) :: c_member
    type(c_ptr) :: name
    integer(c_int) :: count, flags
    integer(c_long_long) :: indices(4)
    real(c_double) :: scale
  end type

  type, bind(c) :: c_array
    type(c_ptr) :: start
    integer(c_size_t) :: size
  end type

  interface
    integer(c_size_t) function strlen(text) bind(c)
      import
      type(c_ptr), value :: text
    end function

    type(c_ptr) function slha_fortran_borrow(state, array, has_default) bind(c)
      import
      integer(c_int64_t), intent(in) :: state(*)
      type(c_array), value :: array
      integer(c_int), value :: has_default
    end function

    type(c_ptr) function slha_fortran_take(state, array) bind(c)
      import
      integer(c_int64_t), intent(inout) :: state(*)
      type(c_array), value :: array
    end function

    integer(c_int) function slha_fortran_keep(state, array, doc, announces, needed) bind(c)
      import
      integer(c_int64_t), intent(inout) :: state(*)
      type(c_array), value :: array
      type(c_ptr), value :: doc
      integer(c_int), value :: announces
      integer(c_size_t), intent(out) :: needed
    end function

    subroutine slha_fortran_give_up(state, array, doc, status) bind(c)
      import
      integer(c_int64_t), intent(in) :: state(*)
      type(c_array), value :: array
      type(c_ptr), value :: doc
      integer(c_int), value :: status
    end subroutine

    subroutine slha_fortran_move(state, array) bind(c)
      import
      integer(c_int64_t), intent(inout) :: state(*)
      type(c_array), value :: array
    end subroutine

    integer(c_int) function slha_fortran_claim(state, array) bind(c)
      import
      integer(c_int64_t), intent(in) :: state(*)
      type(c_array), value :: array
    end function

    subroutine slha_fortran_forget(state, array) bind(c)
      import
      integer(c_int64_t), intent(inout) :: state(*)
      type(c_array), value :: array
    end subroutine

    integer(c_int) function slha_fortran_set_each(doc, members, values, count, is_complex) bind(c)
      import
      type(c_ptr), value :: doc
      type(c_member), intent(in) :: members(*)
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: count
      integer(c_int), value :: is_complex
    end function

    logical(c_bool) function slha_fortran_lacked_document() bind(c)
      import
    end function

    subroutine slha_fortran_complain(message) bind(c)
      import
      character(kind=c_char), intent(in) :: message(*)
    end subroutine

    type(c_ptr) function slha_last_error() bind(c)
      import
    end function

    integer(c_int) function slha_last_status() bind(c)
      import
    end function

    type(c_ptr) function slha_new() bind(c)
      import
    end function

    type(c_ptr) function slha_read_with(path, flags) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int), value :: flags
    end function

    type(c_ptr) function slha_parse(text, size, flags) bind(c)
      import
      character(kind=c_char), intent(in) :: text(*)
      integer(c_size_t), value :: size
      integer(c_int), value :: flags
    end function

    type(c_ptr) function slha_copy(doc) bind(c)
      import
      type(c_ptr), value :: doc
    end function

    subroutine slha_free(doc) bind(c)
      import
      type(c_ptr), value :: doc
    end subroutine

    type(c_ptr) function slha_to_slha1(doc) bind(c)
      import
      type(c_ptr), value :: doc
    end function

    type(c_ptr) function slha_to_slha2(doc) bind(c)
      import
      type(c_ptr), value :: doc
    end function

    integer(c_int) function slha_fill_from(card, spectra, count, allow) bind(c)
      import
      type(c_ptr), value :: card, allow
      type(c_ptr), intent(in) :: spectra(*)
      integer(c_size_t), value :: count
    end function

    integer(c_int) function slha_overlay_text(doc, text, size, flags) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: text(*)
      integer(c_size_t), value :: size
      integer(c_int), value :: flags
    end function

    integer(c_int) function slha_overlay(doc, path, flags) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int), value :: flags
    end function

    integer(c_int) function slha_write_with(doc, path, flags) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int), value :: flags
    end function

    integer(c_int) function slha_to_text(doc, flags, buffer, size, length) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_int), value :: flags
      character(kind=c_char), intent(out) :: buffer(*)
      integer(c_size_t), value :: size
      integer(c_size_t), intent(out) :: length
    end function

    integer(c_int) function slha_set_spectrum_program(doc, name, version) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: name(*), version(*)
    end function

    integer(c_int) function slha_set_decay_program(doc, name, version) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: name(*), version(*)
    end function

    integer(c_int) function slha_warning_count(doc, count) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_size_t), intent(out) :: count
    end function

    integer(c_int) function slha_warning(doc, index, buffer, size, length) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_size_t), value :: index, size
      character(kind=c_char), intent(out) :: buffer(*)
      integer(c_size_t), intent(out) :: length
    end function

    integer(c_int) function slha_get(doc, member, value) bind(c)
      import
      type(c_ptr), value :: doc
      type(c_member), value :: member
      real(c_double), intent(out) :: value
    end function

    integer(c_int) function slha_set(doc, member, value) bind(c)
      import
      type(c_ptr), value :: doc
      type(c_member), value :: member
      real(c_double), value :: value
    end function

    integer(c_int) function slha_unset(doc, member) bind(c)
      import
      type(c_ptr), value :: doc
      type(c_member), value :: member
    end function

    integer(c_int) function slha_get_complex(doc, member, re_im) bind(c)
      import
      type(c_ptr), value :: doc
      type(c_member), value :: member
      real(c_double), intent(out) :: re_im(*)
    end function

    integer(c_int) function slha_set_complex(doc, member, re, im) bind(c)
      import
      type(c_ptr), value :: doc
      type(c_member), value :: member
      real(c_double), value :: re, im
    end function

    integer(c_int) function slha_get_text(doc, member, buffer, size, length) bind(c)
      import
      type(c_ptr), value :: doc
      type(c_member), value :: member
      character(kind=c_char), intent(out) :: buffer(*)
      integer(c_size_t), value :: size
      integer(c_size_t), intent(out) :: length
    end function

    integer(c_int) function slha_set_text(doc, member, text) bind(c)
      import
      type(c_ptr), value :: doc
      type(c_member), value :: member
      character(kind=c_char), intent(in) :: text(*)
    end function

    integer(c_int) function slha_add_text(doc, member, text) bind(c)
      import
      type(c_ptr), value :: doc
      type(c_member), value :: member
      character(kind=c_char), intent(in) :: text(*)
    end function

    integer(c_int) function slha_exists(doc, block, exists) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: block(*)
      integer(c_int), intent(out) :: exists
    end function

    integer(c_int) function slha_valid(doc, block, valid) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: block(*)
      integer(c_int), intent(out) :: valid
    end function

    integer(c_int) function slha_query(doc, query, value) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: query(*)
      real(c_double), intent(out) :: value
    end function

    subroutine slha_fortran_warn_of_query(doc, query) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: query(*)
    end subroutine

    integer(c_int) function slha_query_text(doc, query, buffer, size, length) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: query(*)
      character(kind=c_char), intent(out) :: buffer(*)
      integer(c_size_t), value :: size
      integer(c_size_t), intent(out) :: length
    end function

    integer(c_int) function slha_set_query(doc, query, value) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: query(*)
      real(c_double), value :: value
    end function

    integer(c_int) function slha_set_query_text(doc, query, text) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: query(*), text(*)
    end function

    integer(c_int) function slha_remove(doc, query) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: query(*)
    end function

    integer(c_int) function slha_block_get(doc, block, key, count, value) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: block(*)
      integer(c_int), intent(in) :: key(*)
      integer(c_size_t), value :: count
      real(c_double), intent(out) :: value
    end function

    integer(c_int) function slha_block_get_text(doc, block, key, count, buffer, size, length) &
        bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: block(*)
      integer(c_int), intent(in) :: key(*)
      integer(c_size_t), value :: count, size
      character(kind=c_char), intent(out) :: buffer(*)
      integer(c_size_t), intent(out) :: length
    end function

    integer(c_int) function slha_block_set(doc, block, key, count, value, comment) bind(c)
      import
      type(c_ptr), value :: doc, comment
      character(kind=c_char), intent(in) :: block(*)
      integer(c_int), intent(in) :: key(*)
      integer(c_size_t), value :: count
      real(c_double), value :: value
    end function

    integer(c_int) function slha_block_set_text(doc, block, key, count, text, comment) bind(c)
      import
      type(c_ptr), value :: doc, comment
      character(kind=c_char), intent(in) :: block(*), text(*)
      integer(c_int), intent(in) :: key(*)
      integer(c_size_t), value :: count
    end function

    integer(c_int) function slha_block_scales(doc, block, scales, capacity, count) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: block(*)
      real(c_double), intent(out) :: scales(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out) :: count
    end function

    integer(c_int) function slha_block_count(doc, count) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_size_t), intent(out) :: count
    end function

    integer(c_int) function slha_block_name(doc, index, buffer, size, length) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_size_t), value :: index, size
      character(kind=c_char), intent(out) :: buffer(*)
      integer(c_size_t), intent(out) :: length
    end function

    integer(c_int) function slha_key_count(doc, block, count) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: block(*)
      integer(c_size_t), intent(out) :: count
    end function

    integer(c_int) function slha_key(doc, block, index, key, capacity, count) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: block(*)
      integer(c_size_t), value :: index, capacity
      integer(c_int), intent(out) :: key(*)
      integer(c_size_t), intent(out) :: count
    end function

    integer(c_int) function slha_entry(doc, block, index, value, key, capacity, count) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: block(*)
      integer(c_size_t), value :: index, capacity
      real(c_double), intent(out) :: value
      integer(c_int), intent(out) :: key(*)
      integer(c_size_t), intent(out) :: count
    end function

    integer(c_int) function slha_width(doc, parent, width) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_int), value :: parent
      real(c_double), intent(out) :: width
    end function

    integer(c_int) function slha_br(doc, parent, daughters, count, br) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_int), value :: parent
      integer(c_int), intent(in) :: daughters(*)
      integer(c_size_t), value :: count
      real(c_double), intent(out) :: br
    end function

    integer(c_int) function slha_decay_parents(doc, parents, capacity, count) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_int), intent(out) :: parents(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out) :: count
    end function

    integer(c_int) function slha_channel_count(doc, parent, count) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_int), value :: parent
      integer(c_size_t), intent(out) :: count
    end function

    integer(c_int) function slha_channel(doc, parent, index, br, daughters, capacity, count) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_int), value :: parent
      integer(c_size_t), value :: index, capacity
      real(c_double), intent(out) :: br
      integer(c_int), intent(out) :: daughters(*)
      integer(c_size_t), intent(out) :: count
    end function

    integer(c_int) function slha_new_decay(doc, parent, width) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_int), value :: parent
      real(c_double), value :: width
    end function

    integer(c_int) function slha_add_decay(doc, parent, br, daughters, count) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_int), value :: parent
      real(c_double), value :: br
      integer(c_int), intent(in) :: daughters(*)
      integer(c_size_t), value :: count
    end function

    integer(c_int) function slha_pdg_name(code, buffer, size, length) bind(c)
      import
      integer(c_int), value :: code
      character(kind=c_char), intent(out) :: buffer(*)
      integer(c_size_t), value :: size
      integer(c_size_t), intent(out) :: length
    end function

    integer(c_int) function slha_particle_name(doc, code, buffer, size, length) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_int), value :: code
      character(kind=c_char), intent(out) :: buffer(*)
      integer(c_size_t), value :: size
      integer(c_size_t), intent(out) :: length
    end function

    integer(c_int) function slha_particle_code(doc, name, code) bind(c)
      import
      type(c_ptr), value :: doc
      character(kind=c_char), intent(in) :: name(*)
      integer(c_int), intent(out) :: code
    end function

    integer(c_int) function slha_pole_mass(doc, code, mass) bind(c)
      import
      type(c_ptr), value :: doc
      integer(c_int), value :: code
      real(c_double), intent(out) :: mass
    end function
  end interface
end module
