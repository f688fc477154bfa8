! Members by the paper's names. Part of the module slha.

  function get_member(self, member, keywords, default, scale, completed, stat, errmsg) result(value)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: member
    type(keywords_only), intent(in), optional :: keywords
    real(c_double), intent(in), optional :: default, scale
    logical, intent(in), optional :: completed
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: value
    character(kind=c_char), target :: name(NAME_SIZE)
    integer(c_int) :: status

    if (present(keywords)) continue
    status = slha_get(readable(self, present(default)), address(member, name, scale, completed), value)
    call settle_number(status, value, default, stat, errmsg)
  end function

  subroutine set_member(self, member, value, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: member
    real(c_double), intent(in) :: value
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), target :: name(NAME_SIZE)
    type(c_ptr) :: doc

    doc = writable(self)
    call commit(self, doc, slha_set(doc, address(member, name, scale), value), stat, errmsg)
  end subroutine

  subroutine set_integer(self, member, value, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: member
    integer, intent(in) :: value
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call set_member(self, member, real(value, c_double), scale, stat, errmsg)
  end subroutine

  subroutine doc_unset(self, member, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: member
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), target :: name(NAME_SIZE)
    type(c_ptr) :: doc

    doc = writable(self)
    call commit(self, doc, slha_unset(doc, address(member, name, scale)), stat, errmsg)
  end subroutine

  function get_complex_member(self, member, keywords, default, scale, completed, stat, errmsg) result(value)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: member
    type(keywords_only), intent(in), optional :: keywords
    complex(c_double), intent(in), optional :: default
    real(c_double), intent(in), optional :: scale
    logical, intent(in), optional :: completed
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    complex(c_double) :: value
    real(c_double) :: parts(2)
    character(kind=c_char), target :: name(NAME_SIZE)
    integer(c_int) :: status

    if (present(keywords)) continue
    status = slha_get_complex(readable(self, present(default)), address(member, name, scale, completed), parts)
    value = cmplx(parts(1), parts(2), c_double)
    if (status == SLHA_ABSENT .and. present(default)) then
      value = default
      status = SLHA_OK
    end if
    call settle(status, stat, errmsg)
  end function

  subroutine set_complex(self, member, value, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: member
    complex(c_double), intent(in) :: value
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), target :: name(NAME_SIZE)
    integer(c_int) :: status
    type(c_ptr) :: doc

    doc = writable(self)
    status = slha_set_complex(doc, address(member, name, scale), real(value), &
        aimag(value))
    call commit(self, doc, status, stat, errmsg)
  end subroutine

  subroutine text_of_member(self, member, text, default, length, stat, errmsg)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: member
    character(len=*), intent(out) :: text
    character(len=*), intent(in), optional :: default
    integer, intent(out), optional :: length, stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), target :: name(NAME_SIZE)
    character(len=len(text) + 1) :: buffer
    integer(c_int) :: status
    integer(c_size_t) :: needed

    status = slha_get_text(readable(self, present(default)), address(member, name), &
      buffer, len(buffer, c_size_t), needed)
    call settle_text(status, buffer, needed, text, default, length, stat, errmsg)
  end subroutine

  subroutine set_member_text(self, member, text, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: member
    character(len=*), intent(in) :: text
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), target :: name(NAME_SIZE)
    type(c_ptr) :: doc

    doc = writable(self)
    call commit(self, doc, slha_set_text(doc, address(member, name), c_text(text)), stat, errmsg)
  end subroutine

  subroutine doc_add_text(self, member, text, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: member
    character(len=*), intent(in) :: text
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), target :: name(NAME_SIZE)
    type(c_ptr) :: doc

    doc = writable(self)
    call commit(self, doc, slha_add_text(doc, address(member, name), c_text(text)), stat, errmsg)
  end subroutine

  logical function doc_exists(self, block, stat, errmsg)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: block
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_int) :: answer

    call settle(slha_exists(readable(self), c_text(block), answer), stat, errmsg)
    doc_exists = answer /= 0
  end function

  logical function doc_valid(self, block, stat, errmsg)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: block
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_int) :: answer

    call settle(slha_valid(readable(self), c_text(block), answer), stat, errmsg)
    doc_valid = answer /= 0
  end function
