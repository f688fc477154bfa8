! The Fortran module, run beside in.slha.
program module_test
  use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
  use slha
  use expectations
  implicit none

  call members()
  call faults()
  call blocks()
  call decays()
  call ownership()
  call threads()
  call unread_lines()
  call spelling()
  call generated_file()
  call handoff()

contains

  subroutine members()
    type(slha_doc) :: point, copy
    character(len=40) :: padded
    double precision :: z(4, 4), masses(4), mixings(2, 2, 2:4)
    complex(kind(1d0)) :: mu, u(2, 2)

    padded = 'in.slha'
    call point%read(padded, strict=.true.)
    z = point%get(NMix_ZNeu)
    call same(z(1, 2), point%get('NMIX', [1, 2]), 'a matrix')
    mixings = point%get(SfMix_USf)
    call same(mixings(2, 1, 3), point%get('STOPMIX:2,1'), 'a group')
    masses = point%get(Mass_MNeu(1:4))
    call same(masses(2), point%pole_mass(PDG_neutralino2), 'a section')
    call same(point%get(Yu_Yf(1, 2), completed=.true.), 0d0, 'an omitted zero')
    call expect(all(lbound(SMInputs_Mf) == 2) .and. all(ubound(Mass_MSf) == [2, 4, 3]), 'bounds')

    copy = point
    call point%set(NMix_ZNeu, transpose(z))
    call same(point%get(NMix_ZNeu(2, 1)), copy%get(NMix_ZNeu(1, 2)), 'setting a matrix')
    call copy%free()
    call point%set(ModSel_Model, 2)
    call point%set(QNumbers_Spin(55), 3)
    call point%set(HMix_MUE, (3d0, -4d0))
    mu = point%get_complex(HMix_MUE)
    call same(aimag(mu), point%get('IMHMIX:1'), 'a complex value')
    call point%set(UMix_UCha, cmplx(z(:2, :2), z(3:, 3:), kind(1d0)))
    u = point%get_complex(UMix_UCha)
    call same(aimag(u(2, 1))*point%get('IMUMIX:1,2'), z(4, 3)*z(3, 4), 'a complex matrix')
    call same(point%get('QNUMBERS 55', [2]), 3d0, "a particle's block")
    call point%set(Gauge_g3, 1.2d0, scale=91d0)
    call same(sum(point%scales('gauge')), 1091d0, 'scales')
    call same(point%get(Gauge_g3, scale=1d3), point%get('GAUGE:3@1000'), 'at a scale')

    padded = 'Mine'
    call point%set(SPInfo_Name, padded)
    call point%add_text(SPInfo_Warnings, 'slow')
    call point%get_text(SPInfo_Name, padded(:4))
    call point%get_text('SPINFO:3', padded(5:8))
    call point%get_text(SPInfo_Errors, padded(9:), default='none')
    call expect(padded == 'Mineslownone', 'text')
    call point%unset(NMix_ZNeu(1, 1))
    call expect(point%exists('NMix'), 'exists')
    call expect(.not. point%valid('NMix'), 'valid')
    call point%clear()
    call point%overlay('in.slha')
    call expect(point%valid('NMix'), 'overlay')
    call point%free()
    call point%free()
  end subroutine

  subroutine faults()
    type(slha_doc) :: point
    character(len=200) :: message
    double precision :: value, masses(5)
    integer :: stat, length

    call point%read('absent', stat=stat, errmsg=message)
    call expect(stat == SLHA_CANNOT_OPEN .and. index(message, 'absent: cannot open') == 1, 'open')
    value = point%get(Mass_Mh0, default=1d0, stat=stat)
    call expect(stat == SLHA_BAD_ARGUMENT, 'a document that was never read')
    call point%parse('BLOCK MASS'//nl//' 25 1,5'//nl, strict=.true., stat=stat)
    call expect(stat == SLHA_BAD_INPUT, 'strict')
    call point%parse('BLOCK MASS'//nl//' 25 1,5'//nl//' 1000023 7'//nl)
    call expect(point%warning_count() == 1, 'the number of warnings')
    message = ''
    call point%warning(1, message(:12))
    call expect(message == '<input>:2:5:', 'the start of a warning')
    call point%get_text('MASS:25', message(:2), length=length, stat=stat)
    call expect(stat == SLHA_SHORT_BUFFER .and. length == 3, 'a short string')
    call point%set(ModSel_PDG(1:2), [25d0, 35.5d0], stat=stat)
    call expect(stat == SLHA_BAD_EDIT, 'a real for an integer')
    call expect(.not. point%exists('MODSEL'), 'all or nothing')
    value = point%get(Mass_Mh0, default=1d0, stat=stat)
    call expect(stat == SLHA_NOT_A_NUMBER .and. ieee_is_nan(value), 'no default for text')
    message = 'untouched'
    value = point%get(Mass_MGrav, default=-1d0, stat=stat, errmsg=message)
    call expect(stat == SLHA_OK .and. value < 0 .and. message == 'untouched', 'a default')
    masses = point%get(Mass_MNeu, stat=stat, errmsg=message)
    call expect(stat == SLHA_ABSENT .and. message == 'Mass_MNeu:1 is absent', 'the first fault')
    call same(masses(2), 7d0, 'the elements after a fault')
    call point%set(Mass_MCha, masses, stat=stat, errmsg=message)
    call expect(stat == SLHA_BAD_ARGUMENT .and. index(message, 'which is 2') > 0, 'a shape')
    call point%warning(0, message, stat=stat)
    call expect(stat == SLHA_OUT_OF_RANGE .and. message == '', 'an index')
    call point%free()
  end subroutine

  subroutine blocks()
    type(slha_doc) :: point
    character(len=20) :: name
    character(len=:), allocatable :: text

    call point%set('SPhenoInput', [11], 1, comment='decays')
    call point%set('SPhenoInput', [12, 3], 1d0/3)
    call point%set('SPhenoInput', [13], 'a file')
    call point%set('SPhenoInput:14', 2)
    call point%set('MASS:gluino', 1500d0)
    call point%remove('SPhenoInput:14')
    call point%get_text('decays', name)
    call point%get_text('sphenoinput', [13], name(2:))
    call expect(name == '1a file', 'text')
    call point%to_text(text)
    call expect(index(text, ' 1   # decays'//nl) > 0, 'an integer')
    call point%block_name(1, name)
    call expect(point%block_count() == 2, 'the number of blocks')
    call expect(point%key_count(name) == 3, 'the number of keys')
    call expect(all(point%key('SPhenoInput', 2) == [12, 3]), 'a key')
    call point%write('out.slha', full_precision=.true.)
    call point%read('out.slha')
    call same(point%get('SPhenoInput', [12, 3]), 1d0/3, 'all digits')
    call point%free()
  end subroutine

  subroutine decays()
    type(slha_doc) :: point
    integer, allocatable :: daughters(:)
    double precision :: br
    character(len=12) :: names(2)

    call point%new_decay(PDG_top, 1.5d0)
    call point%add_decay(PDG_top, 0.75d0, [PDG_bottom, PDG_W])
    call point%channel(6, 1, br, daughters)
    call expect(all(daughters == [5, 24]), 'the daughters')
    call same(br*point%width(6), 1.125d0, 'a channel')
    call same(point%br(6, [24, 5]) + point%br(6, [24, 3], default=0d0), br, 'a ratio')
    call expect(all(point%decay_parents() == [6]), 'the parents')
    call expect(point%channel_count(point%particle_code('top')) == 1, 'the channels')
    call pdg_name(-6, names(1))
    call point%particle_name(-6, names(2))
    call expect(names(1) == 'top' .and. names(2) == 'anti-top', 'names')
    call point%free()
  end subroutine

  subroutine ownership()
    type :: trial
      type(slha_doc) :: point
      integer :: tb
    end type
    type(trial) :: trials(3)
    type(slha_doc) :: points(3)
    type(slha_doc), allocatable :: twin
    integer :: i, stat

    do i = 1, 3
      call points(i)%set(MinPar_TB, i)
      trials(i)%point = points(i)
      trials(i)%tb = i
    end do
    trials = trials(3:1:-1)
    do i = 1, 3
      call expect(nint(trials(i)%point%get(MinPar_TB)) == trials(i)%tb, 'sorting types')
      call trials(i)%point%free()
    end do
    points = points(3:1:-1)
    points = cshift(points, 1)
    points(2:3) = points(1:2)
    call expect(all(nint([(points(i)%get(MinPar_TB), i = 1, 3)]) == [2, 2, 1]), 'sorting')

    allocate (twin, source=points(1))
    call twin%set(MinPar_TB, 50)
    call same(points(1)%get(MinPar_TB), 2d0, 'the original of a copy')
    call twin%free()
    call points%free()
    call twin%set(MinPar_TB, 1, stat=stat)
    call expect(stat == SLHA_BAD_ARGUMENT, 'an edit after free')
  end subroutine

  subroutine threads()
    type(slha_doc) :: base, own
    character(len=40) :: text
    integer :: i

    call base%read('in.slha')
    !$omp parallel do private(own, text) num_threads(2)
    do i = 1, 40
      own = base
      call own%set('MINE', [1], repeat('x', i))
      call own%get_text('MINE', [1], text)
      call expect(text == repeat('x', i), 'text in threads')
      call own%free()
    end do
    call base%free()
  end subroutine

  subroutine unread_lines()
    type(slha_doc) :: point
    character(len=200) :: message, text
    double precision :: value
    complex(kind(1d0)) :: mu
    character(len=*), parameter :: HIDING(3) = [character(len=40) :: ' 25 125.0', nl//' 24 80.4 25 125.0', &
                                                nl//'Decay widths follow'//nl//' 25 125.0']
    integer :: stat, i

    call point%parse('BLOCK MASS'//nl//' 25 125'//nl//'Warning: slow'//nl//' 1000022 97 # MN1'//nl// &
                     'BLOCK YU'//nl//' 3 3 0.9'//nl//' 2,2 0.1'//nl// &
                     'BLOCK HMIX'//nl//' 1 300'//nl//'BLOK IMHMIX'//nl//' 1 20'//nl// &
                     'BLOK SPINFO'//nl//' 1 Mine'//nl// &
                     'DECAY QCD 25 4e-3'//nl//' 0.592 2 5 -5'//nl//'DECAY 6 1.4'//nl//' 1 2 5 24'//nl// &
                     'DECAY 35 1'//nl//' 0.5 0.5 2 5 -5'//nl//'DECAI 36 1'//nl//' 1 2 5 -5'//nl, stat=stat)
    value = point%get(Mass_MNeu(1), default=0d0, stat=stat, errmsg=message)
    call expect(stat == SLHA_NOT_A_NUMBER .and. index(message, 'line 4') > 0, 'a member')
    value = point%get('MASS', [1000022], default=0d0, stat=stat)
    call expect(stat == SLHA_NOT_A_NUMBER, 'a key')
    value = point%get('MASS:neutralino1', default=0d0, stat=stat)
    call expect(stat == SLHA_NOT_A_NUMBER, 'a query')
    value = point%get('MN1', default=0d0, stat=stat)
    call expect(stat == SLHA_NOT_A_NUMBER, "a comment's name")
    value = point%pole_mass(-1000022, default=0d0, stat=stat)
    call expect(stat == SLHA_NOT_A_NUMBER, 'a pole mass')
    value = point%get(Yu_Yf(2, 2), completed=.true., stat=stat)
    call expect(stat == SLHA_NOT_A_NUMBER, 'an omitted zero')
    mu = point%get_complex(HMix_MUE, stat=stat)
    call expect(stat == SLHA_NOT_A_NUMBER .and. ieee_is_nan(aimag(mu)), 'an imaginary part')
    call point%get_text(SPInfo_Name, text, default='none', stat=stat)
    call expect(stat == SLHA_NOT_A_NUMBER, 'a text')
    value = point%br(25, [5, -5], default=0d0, stat=stat, errmsg=message)
    call expect(stat == SLHA_NOT_A_NUMBER .and. index(message, 'DECAY:QCD:25') > 0, 'a tag')
    value = point%width(-6, default=0d0, stat=stat)
    call expect(stat == SLHA_NOT_A_NUMBER, "the antiparticle's table")
    value = point%br(35, [5, -5], default=0d0, stat=stat)
    call expect(stat == SLHA_NOT_A_NUMBER, 'a row of another form')
    value = point%br(36, [5, -5], default=0d0, stat=stat)
    call expect(stat == SLHA_NOT_A_NUMBER .and. ieee_is_nan(value), 'a broken header')

    call same(point%get(Mass_MGrav, default=-1d0), -1d0, 'another key of that block')
    call same(point%get(MinPar_TB, default=-1d0), -1d0, 'another block')
    call same(point%br(6, [3, 24], default=-1d0), -1d0, 'another table')
    call same(point%width(37, default=-1d0), -1d0, 'no table')

    call point%new_decay(35, 1d0)
    call point%remove('YU')
    call same(point%br(35, [5, -5], default=-1d0) + point%get(Yu_Yf(2, 2), default=-1d0), -2d0, &
              'a table that was replaced, and a block that was removed')

    do i = 1, size(HIDING)
      call point%parse('BLOCK MASS'//trim(HIDING(i)), stat=stat)
      value = point%get(Mass_Mh0, default=0d0, stat=stat)
      call expect(stat == SLHA_NOT_A_NUMBER, HIDING(i))
    end do

    call point%clear()
    call point%overlay_text('BLOCK MASS'//nl//'Warning'//nl//' 1000022 97', stat=stat)
    value = point%get(Mass_MNeu(1), default=0d0, stat=stat)
    call expect(stat == SLHA_NOT_A_NUMBER, 'a line of an overlay')
  end subroutine

  subroutine spelling()
    type(slha_doc) :: point
    character(len=10) :: texts(6)

    call point%parse('BLOCK MINE Q= 1d3'//nl//' 2 4.10 # version'//nl//'BLOCK MASS'//nl// &
                     ' 1000022 -9.70E1'//nl//'DECAY 25 4.0e-3'//nl)
    call point%get_text('MINE', [2], texts(1))
    call point%get_text('version', texts(2))
    call point%get_text('MINE:Q', texts(3))
    call point%get_text('Mass_MNeu:1', texts(4))
    call point%get_text('MASS:1000022:abs', texts(5))
    call point%get_text('DECAY:25', texts(6))
    call expect(all(texts == [character(len=10) :: '4.10', '4.10', '1d3', '-9.70E1', '97', '4.0e-3']), &
                'text as it is spelt')
  end subroutine

  subroutine generated_file()
    type(slha_doc) :: point
    character(len=:), allocatable :: text
    integer, allocatable :: key(:)
    double precision :: value, terms(3)
    integer :: i

    call point%set(SfMix_USf, reshape([(1d0*i, i = 1, 12)], [2, 2, 3]))
    call point%set(UMix_UChaFlat, cmplx([1, 2, 3, 4], 1, kind(1d0)))
    call point%entry('STOPMIX', 2, value, key)
    call expect(all(key == [1, 2]) .and. nint(value) == 7, 'a matrix goes by rows')
    call expect(all(point%key('IMUMIX', 2) == [1, 2]), 'so does a flat, complex one')

    call point%set(Af_Af, [-200d0, -500d0, -800d0], scale=1d3)
    call point%set(Af_Af(3), -400d0, scale=2d3)
    call point%set(Yf_Yf(4), 0.1d0, scale=1d3)
    terms = point%get(Af_Af, scale=1d3)
    call same(terms(2) + point%get('AU:3,3@2000') + 10*point%get('YD:3,3@1000'), -899d0, 'scales')
    call point%unset(Af_Af(3), scale=1d3)
    call same(point%get(Af_Af(3), scale=1d3, default=0d0), 0d0, 'unsetting at a scale')

    call point%set(SMInputs_Mt, 173d0)
    call point%overlay_text('# by hand'//nl//'XSECTION 13000 2212 2212 2 1000021 1000021'//nl// &
                            ' 0 2 0 1 1 0 0.25 Mine 1.0')
    call point%to_text(text)
    call expect(index(text, '# Mt: top pole mass') > 0 .and. index(text, '# by hand') > 0, 'comments')
    call same(point%get('XSECTION:13000:1000021,1000021'), 0.25d0, 'a cross section')
  end subroutine

  subroutine handoff()
    type(slha_doc) :: point, second, card, parts(2)
    character(len=200) :: message
    integer :: stat

    call point%read('in.slha')
    second = point%to_slha2(stat=stat)
    call expect(stat == SLHA_OK, 'to SLHA2')
    call expect(second%warning_count() > 0, 'the notes of a conversion')
    call expect(abs(second%get(Tu_Tf(3, 3))/point%get(Au_At)/point%get(Yu_Yt) - 1) < 1d-8, 'T = A Y')
    point = second%to_slha1(stat=stat)
    call same(point%get(Mass_MSf(1, 3, 3)), second%get('MASS:stop1'), 'and back')

    call card%parse('Block mass'//nl//' 25 1 # MH'//nl//' 32 500 # MZP'//nl)
    call card%fill(point, stat=stat, errmsg=message)
    call expect(stat == SLHA_CANNOT_CONVERT .and. index(message, 'MASS:32') > 0, 'a missing mass')
    call same(card%get('MH'), 1d0, 'a card that was refused')
    call card%fill(point, allow='MASS:32', stat=stat)
    call same(card%get('MH'), point%get(Mass_Mh0), 'a fill')
    parts(1) = point
    call parts(2)%set('MASS', [32], 1d3/3)
    call card%fill(parts, stat=stat)
    call expect(abs(card%get('MZP') - 1d3/3) < 1d-5, 'a fill from two files')

    call point%parse('BLOCK SPINFO'//nl//' 4 no convergence')
    second = point%to_slha1(stat=stat)
    call expect(stat == SLHA_CANNOT_CONVERT, 'a failed run')
  end subroutine
end program
