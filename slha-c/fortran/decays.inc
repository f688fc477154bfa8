! Decay tables and particles. Part of the module slha.

  function doc_width(self, parent, default, stat, errmsg) result(value)
    class(slha_doc), intent(in) :: self
    integer, intent(in) :: parent
    real(c_double), intent(in), optional :: default
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: value
    integer(c_int) :: status

    status = slha_width(readable(self, present(default)), int(parent, c_int), value)
    call settle_number(status, value, default, stat, errmsg)
  end function

  function doc_br(self, parent, daughters, default, stat, errmsg) result(value)
    class(slha_doc), intent(in) :: self
    integer, intent(in) :: parent, daughters(:)
    real(c_double), intent(in), optional :: default
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: value
    integer(c_int) :: status

    status = slha_br(readable(self, present(default)), int(parent, c_int), int(daughters, c_int), &
        count_of(daughters), value)
    call settle_number(status, value, default, stat, errmsg)
  end function

  function doc_decay_parents(self, stat, errmsg) result(items)
    class(slha_doc), intent(in) :: self
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer, allocatable :: items(:)
    integer(c_int), allocatable :: room(:)
    integer(c_int) :: status
    integer(c_size_t) :: count

    allocate (room(0))
    status = slha_decay_parents(readable(self), room, 0_c_size_t, count)
    deallocate (room)
    allocate (room(count))
    if (status == SLHA_SHORT_BUFFER) status = slha_decay_parents(readable(self), room, size(room, &
        kind=c_size_t), count)
    items = int(room)
    call settle(status, stat, errmsg)
  end function

  integer function doc_channel_count(self, parent, stat, errmsg) result(number)
    class(slha_doc), intent(in) :: self
    integer, intent(in) :: parent
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_size_t) :: count

    call settle(slha_channel_count(readable(self), int(parent, c_int), count), stat, errmsg)
    number = int(count)
  end function

  subroutine doc_channel(self, parent, index, br, daughters, stat, errmsg)
    class(slha_doc), intent(in) :: self
    integer, intent(in) :: parent, index
    real(c_double), intent(out) :: br
    integer, allocatable, intent(out) :: daughters(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_int), allocatable :: room(:)
    integer(c_int) :: status
    integer(c_size_t) :: count

    count = 0
    do
      allocate (room(count))
      status = slha_channel(readable(self), int(parent, c_int), from_zero(index), br, room, &
                            size(room, kind=c_size_t), count)
      if (status /= SLHA_SHORT_BUFFER) exit
      deallocate (room)
    end do
    daughters = int(room)
    call settle(status, stat, errmsg)
  end subroutine

  subroutine doc_new_decay(self, parent, width, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    integer, intent(in) :: parent
    real(c_double), intent(in) :: width
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(c_ptr) :: doc

    doc = writable(self)
    call commit(self, doc, slha_new_decay(doc, int(parent, c_int), width), stat, errmsg)
  end subroutine

  subroutine doc_add_decay(self, parent, br, daughters, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    integer, intent(in) :: parent, daughters(:)
    real(c_double), intent(in) :: br
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(c_ptr) :: doc

    doc = writable(self)
    call commit(self, doc, slha_add_decay(doc, int(parent, c_int), br, int(daughters, c_int), &
                               count_of(daughters)), stat, errmsg)
  end subroutine

  subroutine pdg_name(code, text, length, stat, errmsg)
    integer, intent(in) :: code
    character(len=*), intent(out) :: text
    integer, intent(out), optional :: length, stat
    character(len=*), intent(inout), optional :: errmsg
    character(len=len(text) + 1) :: buffer
    integer(c_int) :: status
    integer(c_size_t) :: needed

    status = slha_pdg_name(int(code, c_int), &
      buffer, len(buffer, c_size_t), needed)
    call settle_text(status, buffer, needed, text, length=length, stat=stat, errmsg=errmsg)
  end subroutine

  subroutine doc_particle_name(self, code, text, length, stat, errmsg)
    class(slha_doc), intent(in) :: self
    integer, intent(in) :: code
    character(len=*), intent(out) :: text
    integer, intent(out), optional :: length, stat
    character(len=*), intent(inout), optional :: errmsg
    character(len=len(text) + 1) :: buffer
    integer(c_int) :: status
    integer(c_size_t) :: needed

    status = slha_particle_name(readable(self), int(code, c_int), &
      buffer, len(buffer, c_size_t), needed)
    call settle_text(status, buffer, needed, text, length=length, stat=stat, errmsg=errmsg)
  end subroutine

  integer function doc_particle_code(self, name, stat, errmsg) result(code)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: name
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_int) :: found

    call settle(slha_particle_code(readable(self), c_text(name), found), stat, errmsg)
    code = found
  end function

  function doc_pole_mass(self, code, default, stat, errmsg) result(value)
    class(slha_doc), intent(in) :: self
    integer, intent(in) :: code
    real(c_double), intent(in), optional :: default
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: value
    integer(c_int) :: status

    status = slha_pole_mass(readable(self, present(default)), int(code, c_int), value)
    call settle_number(status, value, default, stat, errmsg)
  end function
