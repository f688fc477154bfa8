! A document is an ordinary variable. Each use is checked, and then repeated to see that memory does not
! grow. The argument is the number of repeats; with a second one, the test leaks on purpose.
module uses
  use slha
  use expectations
  implicit none

  type :: trial
    double precision :: chi2 = 0
    type(slha_doc) :: doc
  end type

contains

  ! A spectrum, with a mark that only its edits have.
  function marked(mark) result(point)
    integer, intent(in) :: mark
    type(slha_doc) :: point

    call point%read('in.slha')
    call point%set(MinPar_TB, mark)
  end function

  impure elemental integer function mark_of(point)
    type(slha_doc), intent(in) :: point

    call expect(point%get(Mass_Mh0) > 100, 'the text that was read')
    mark_of = nint(point%get(MinPar_TB))
  end function

  ! Uses so many other documents that the cache drops all earlier ones.
  subroutine empty_the_cache()
    type(slha_doc) :: others(300)
    integer :: i

    do i = 1, size(others)
      call others(i)%clear()
    end do
  end subroutine

  subroutine read_into(point)
    type(slha_doc), intent(out) :: point

    call point%read('in.slha')
  end subroutine

  subroutine edit_a_copy(point, edits)
    type(slha_doc), value :: point
    integer, intent(in) :: edits
    integer :: i

    do i = 1, edits
      call point%set(MinPar_TB, 100 + i)
    end do
    call expect(mark_of(point) == 100 + edits, 'an edit of a value argument')
  end subroutine

  subroutine replace_a_copy(point)
    type(slha_doc), value :: point

    call point%read('in.slha')
    call point%free()
  end subroutine

  subroutine procedures()
    type(slha_doc) :: point

    call read_into(point)
    call read_into(point)
    point = marked(1)
    call edit_a_copy(point, 10)
    call expect(mark_of(point) == 1, 'a result, and the caller of a value argument')
    call expect(mark_of(marked(2)) == 2, 'a result in an expression')
  end subroutine

  subroutine assignments()
    type(slha_doc), allocatable :: one, many(:), more(:)
    type(slha_doc) :: point
    type(trial) :: now, best

    point = marked(1)
    one = point
    allocate (many(3), source=point)
    call many(2)%set(MinPar_TB, 2)
    more = many
    call many(3)%set(MinPar_TB, 3)
    call expect(all([mark_of(many), mark_of(more)] == [1, 2, 3, 1, 2, 1]), 'source=')
    deallocate (many)
    call move_alloc(more, many)
    many = one
    call expect(all(mark_of(many) == 1), 'one to many')

    now = trial(1d0, point)
    call point%free()
    best = now
    call now%doc%set(MinPar_TB, 4)
    call expect(all([mark_of(best%doc), mark_of(now%doc)] == [1, 4]), 'a type that has one')
  end subroutine

  subroutine arrays()
    type(slha_doc), allocatable :: list(:)
    type(trial), allocatable :: trials(:)
    type(slha_doc) :: point, grid(2, 2)
    type(trial) :: now
    integer :: i

    allocate (list(0), trials(0))
    do i = 1, 4
      point = marked(i)
      list = [list, point]
      now%doc = point
      trials = [trials, now]
    end do
    grid = reshape(list, [2, 2])
    grid = transpose(grid)
    call expect(mark_of(grid(1, 2)) == 2, 'transpose')
    list = list([4, 1, 2, 3])
    list = pack(list, [.true., .false., .true., .true.])
    call expect(all(mark_of(list) == [4, 2, 3]), 'pack')
    ! module.f90 sorts such an array, which makes flang 19 leak whatever the type.
    call expect(all([(mark_of(trials(i)%doc), i = 1, 4)] == [1, 2, 3, 4]), 'a list of types')
  end subroutine

  subroutine threads()
    type(slha_doc) :: base, results(6)
    integer :: i

    base = marked(0)
    !$omp parallel do firstprivate(base) num_threads(2)
    do i = 1, size(results)
      call base%set(MinPar_TB, i)
      results(i) = base
    end do
    !$omp parallel do num_threads(2)
    do i = 1, size(results)
      call edit_a_copy(base, i)
    end do
    call expect(all(mark_of(results) == [1, 2, 3, 4, 5, 6]), 'firstprivate')
  end subroutine

  ! These make gfortran leak, which must be all that goes wrong.
  subroutine large_changes_of_a_value_argument()
    type(slha_doc) :: point, copy
    integer :: i

    point = marked(1)
    copy = point
    do i = 1, 200
      call copy%set(MinPar_TB, 2)
    end do
    call edit_a_copy(point, 6000)
    call edit_a_copy(copy, 6000)
    call replace_a_copy(point)
    call replace_a_copy(copy)
    call empty_the_cache()
    call expect(all([mark_of(point), mark_of(copy)] == [1, 2]), 'the caller of a value argument')
  end subroutine

  ! Each kind of edit, built again from the record and then from a new base.
  subroutine rebuilding()
    type(slha_doc) :: point
    character(len=:), allocatable :: before, after
    character(len=200) :: warning(2)
    integer :: round, i, stat

    call point%parse('BLOCK MASS'//achar(13)//nl//' 25 1,5'//nl//'stray'//nl//' 35 400'//nl, stat=stat)
    call point%overlay('in.slha', stat=stat)
    call point%overlay_text('BLOCK MINE'//nl//' 1 2')
    call point%set(Gauge_g3, 1d0/3, scale=91.123456789012d0)
    call point%set(UMix_UCha, reshape(cmplx([1, 2, 3, 4], 1, kind(1d0))/7, [2, 2]))
    call point%set(QNumbers_Spin(55), 3)
    call point%unset(NMix_ZNeu(1, 1))
    call point%set(SPInfo_Name, 'Mine')
    call point%add_text(SPInfo_Warnings, 'slow')
    call point%set('TYPO', 1d0/7)
    call point%set('DECAY:1000021', 'Auto')
    call point%remove('MASS:36')
    call point%remove('MASS:36', stat=stat)
    call point%set('MINE', [2, 3], 'a word', comment='why')
    call point%new_decay(55, 1d0/9)
    call point%add_decay(55, 1d0, [5, -5])
    call point%set_spectrum_program('A', '1')
    call point%set_decay_program('B', '2')
    call point%set(MinPar_TB, 1d0/3)
    call point%to_text(before)
    call point%warning(point%warning_count(), warning(1))
    do round = 1, 2
      call empty_the_cache()
      call point%to_text(after)
      call point%warning(point%warning_count(), warning(2))
      call expect(before == after .and. warning(1) == warning(2), 'a document that is built again')
      call same(point%get(Gauge_g3, scale=91.12d0), 1d0/3, 'its digits')
      call same(point%get(Gauge_Q), 91.123456789012d0, 'those of a scale')
      do i = 1, 6000
        call point%set(MinPar_TB, 1d0/3)
      end do
    end do
  end subroutine

  ! Copies that are edited and then kept or dropped are built from one another.
  subroutine chain()
    type(slha_doc) :: now, next, best
    integer :: step, mark, best_mark

    now = marked(0)
    mark = 0
    best = now
    best_mark = 0
    do step = 1, 3000
      next = now
      call next%set(Mass_MGl, mark_of(next))
      call next%set(MinPar_TB, step)
      if (mod(step*step, 7) < 2) then
        now = next
        call same(now%get(Mass_MGl), 1d0*mark, 'a step of a chain')
        mark = step
      end if
      call expect(all([mark_of(now), mark_of(best)] == [mark, best_mark]), 'a chain')
      if (mod(step, 50) == 0) best = now
      if (mod(step, 50) == 0) best_mark = mark
    end do
  end subroutine

  subroutine event_file()
    type(slha_doc) :: point
    character(len=20) :: line
    integer :: unit, i

    open (newunit=unit, file='own.lhe', status='replace')
    write (unit, '(a)') '<LesHouchesEvents>', '<header>', '<slha>', 'BLOCK MASS', ' 25 125', '</slha>', &
      '</header>', '<event>1</event>', '</LesHouchesEvents>'
    close (unit)
    call point%read('own.lhe')
    do i = 1, 6000
      call point%set(Mass_Mh0, i)
    end do
    call empty_the_cache()
    call point%write('other.lhe')
    call point%read('other.lhe')
    call same(point%get(Mass_Mh0), 6d3, 'the SLHA text of an event file')
    open (newunit=unit, file='other.lhe', action='read')
    read (unit, '(7/, a)') line
    close (unit, status='delete')
    call expect(line == '<event>1</event>', 'its events')
  end subroutine
end module

program variables
  use, intrinsic :: iso_c_binding, only: c_double
  use uses
  implicit none
  interface
    real(c_double) function bytes_in_use() bind(c)
      import
    end function
    subroutine leak_a_document() bind(c)
    end subroutine
  end interface
  type(slha_doc) :: edited
  character(len=20) :: argument
  double precision :: before
  integer :: repeats, half, i, j

  call get_command_argument(1, argument)
  read (argument, *) repeats
  call rebuilding()
  call chain()
  call event_file()
  call large_changes_of_a_value_argument()
  call threads()

  ! The first half fills the cache.
  edited = marked(0)
  do half = 1, 2
    before = bytes_in_use()
    do i = 1, repeats
      call procedures()
      call assignments()
      call arrays()
      do j = 1, 100
        call edited%set(Mass_MGl, 1d0*j)
      end do
      if (command_argument_count() > 1) call leak_a_document()
    end do
  end do
  ! One small leak in each repeat of a thousand would be more.
  call expect(bytes_in_use() - before < 5d5, 'memory grows')
end program
